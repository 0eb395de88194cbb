package org.jiaolu.dist;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Deletes from a jar the OR-Tools libraries of every platform but one. Ant's zip task opens its source again for each
 * entry, and had not copied this jar after five minutes.
 */
final class KeepNatives {
    private KeepNatives() {}

    /** @param arguments the jar, and the platform to keep */
    public static void main(String[] arguments) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(arguments[0]));
                Stream<Path> entries = Files.walk(jar.getPath("/"))) {
            Path kept = jar.getPath("/ortools-" + arguments[1]);
            if (!Files.isDirectory(kept)) {
                throw new IOException("The jar has no " + kept);
            }
            List<Path> others = entries.filter(
                            entry -> entry.toString().startsWith("/ortools-") && !entry.startsWith(kept))
                    .sorted(Comparator.reverseOrder())
                    .toList();
            for (Path entry : others) {
                Files.delete(entry);
            }
        }
    }
}
