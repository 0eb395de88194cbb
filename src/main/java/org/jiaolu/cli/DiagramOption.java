package org.jiaolu.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for {@code --diagram}. */
final class DiagramOption {
    @Option(
            names = "--diagram",
            paramLabel = "FILE.svg",
            description = {"Also write the circulation diagram as a picture.", "同时把交路图单独写成图片。"})
    @Nullable
    Path file;

    Optional<Path> claim(OutputFiles outputs) {
        return outputs.extra("--diagram", file, ".svg");
    }
}
