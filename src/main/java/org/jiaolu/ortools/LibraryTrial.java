package org.jiaolu.ortools;

import com.google.ortools.sat.CpModel;
import com.google.protobuf.Message;
import com.sun.jna.Platform;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.text.Text;

/**
 * Runs {@link TrialSolve} in a child process, and remembers the result beside the library for this very Java. On
 * Windows, an old {@code msvcp140.dll} lets the library load and then crashes Java in its first solve.
 */
final class LibraryTrial {
    /** A failure may have a cause that the key does not see, so it is tried again after this long. */
    static final Duration FAILURE_KEPT = Duration.ofHours(1);

    private static final int MOST_SECONDS = 60;

    /** Ctrl-C, a kill and a closed terminal, on Unix and on Windows: they say nothing of the library. */
    private static final Set<Integer> ENDED_FROM_OUTSIDE = Set.of(129, 130, 137, 143, 0xC000013A);

    private final Path folder;
    private final Path javaHome;
    private final Path passed;
    private final Path failed;

    LibraryTrial(Path folder, Path javaHome) {
        this.folder = folder;
        this.javaHome = javaHome;
        String key = key(javaHome);
        passed = folder.resolve("passed-" + key);
        failed = folder.resolve("failed-" + key);
    }

    private static String key(Path javaHome) {
        Stream<String> runtimes = Stream.of(
                        new File(javaHome.toFile(), "bin"),
                        new File(Objects.requireNonNullElse(System.getenv("SystemRoot"), "/"), "System32"))
                .map(place -> new File(place, "msvcp140.dll"))
                .map(runtime -> runtime.length() + " " + runtime.lastModified());
        Stream<String> system =
                Stream.of(javaHome.toString(), Runtime.version().toString(), System.getProperty("os.version"));
        return Integer.toHexString(Stream.concat(system, runtimes).toList().hashCode());
    }

    /** Returns only if the library works with this Java. */
    void requirePassed() throws IOException, Unusable {
        if (Files.exists(passed)) {
            return;
        }
        if (Files.exists(failed)) {
            Duration age = Duration.between(Files.getLastModifiedTime(failed).toInstant(), Instant.now());
            if (age.abs().compareTo(FAILURE_KEPT) < 0) {
                throw failure(new String(Files.readAllBytes(failed), StandardCharsets.UTF_8));
            }
        }
        Path output = PrivateFolder.draftIn(folder);
        try {
            int status = run(output);
            String said = status == 0 ? "" : firstLine(output, status);
            if (!ENDED_FROM_OUTSIDE.contains(status)) {
                Files.writeString(output, said);
                Files.move(output, status == 0 ? passed : failed, StandardCopyOption.ATOMIC_MOVE);
            }
            if (status != 0) {
                throw failure(said);
            }
        } finally {
            Files.deleteIfExists(output);
        }
    }

    private int run(Path output) throws IOException, Unusable {
        ProcessBuilder builder = new ProcessBuilder(
                        javaHome.resolve("bin").resolve("java").toString(),
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+SuppressFatalErrorMessage",
                        "-XX:-CreateCoredumpOnCrash",
                        "-XX:-UsePerfData",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Xmx128m",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        classPath(),
                        TrialSolve.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process child = builder.start();
        try {
            if (child.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
                return child.exitValue();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            child.destroyForcibly();
        }
        throw new Unusable(Text.of("a trial solve did not finish", "试算未能完成"));
    }

    private static String classPath() {
        return Stream.of(TrialSolve.class, CpModel.class, Message.class, Platform.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .map(location -> Path.of(URI.create(location.toString())).toString())
                .distinct()
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String firstLine(Path output, int status) throws IOException {
        return new String(Files.readAllBytes(output), Charset.forName(System.getProperty("native.encoding")))
                .lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .map(line -> line.replaceFirst("^Exception in thread \"main\" \\S+ ", ""))
                .orElse("exit " + status);
    }

    private static Unusable failure(String said) {
        return new Unusable(Text.of("a trial solve failed ({0})", "试算失败（{0}）", said));
    }
}
