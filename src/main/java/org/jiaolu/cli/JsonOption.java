package org.jiaolu.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for {@code --json}. */
final class JsonOption {
    @Option(
            names = "--json",
            paramLabel = "FILE",
            description = {"Also write the result as JSON.", "同时把结果写成 JSON。"})
    @Nullable
    Path file;

    /** The file asked for, if any, once it is known to be safe to write. */
    Optional<Path> claim(OutputFiles outputs) {
        return outputs.extra("--json", file);
    }
}
