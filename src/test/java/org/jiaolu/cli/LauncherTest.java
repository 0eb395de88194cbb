package org.jiaolu.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell launcher, with stand-ins for Maven and Java that say how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String BUILT = "maven ran";

    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void layOutAProject() throws IOException {
        project = folder.resolve("my project");
        Files.createDirectories(project.resolve("src/main"));
        Files.writeString(project.resolve("pom.xml"), "");
        Files.writeString(project.resolve("src/main/Old.java"), "");
        script(project.resolve("jiaolu"), Files.readString(Path.of("jiaolu")));
        Files.createDirectory(folder.resolve("bin"));
        Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my project/jiaolu"));
        script(folder.resolve("bin/mvn"), "#!/bin/sh\necho " + BUILT + "\n: > target/jiaolu.jar\nexit ${BUILD:-0}\n");
        script(folder.resolve("bin/java"), """
                #!/bin/sh
                case "$*" in
                    -version) echo "openjdk version \\"${VERSION:-17.0.2}\\" 2022-01-18" >&2; exit 0 ;;
                    *--dry-run*) echo "Invalid maximum heap size"; exit ${START:-0} ;;
                esac
                printf '[%s]' "$@" "$LC_ALL"
                exit 1
                """);
    }

    @Test
    void buildsOnceAndPassesArgumentsAndStatusThrough() throws Exception {
        Cli first = launch(Map.of("JAVA_OPTS", "-Xmx1g -XX:+UseG1GC"), "plan", "a b.xlsx", "*");

        assertThat(first.status()).isEqualTo(1);
        assertThat(first.err()).contains(BUILT);
        assertThat(first.out())
                .contains("[-Xmx1g][-XX:+UseG1GC][-jar]", "my project/target/jiaolu.jar][plan][a b.xlsx][*]")
                .doesNotContain(BUILT, "ParallelGC");
        assertThat(launch(Map.of()).err()).isEmpty();
    }

    @Test
    void buildsAgainWhenASourceIsDeleted() throws Exception {
        launch(Map.of());
        Files.setLastModifiedTime(project.resolve("pom.xml"), FileTime.fromMillis(0));
        Files.setLastModifiedTime(project.resolve("target/jiaolu.jar"), FileTime.fromMillis(10_000));
        Files.delete(project.resolve("src/main/Old.java"));

        assertThat(launch(Map.of()).err()).contains(BUILT);
    }

    @Test
    void neverRunsTheJarOfAFailedBuild() throws Exception {
        Cli failed = launch(Map.of("BUILD", "1"));

        assertThat(failed.status()).isEqualTo(3);
        assertThat(failed.out()).isEmpty();
        assertThat(launch(Map.of()).err()).contains(BUILT);
    }

    @Test
    void anOldJavaIsNamedBeforeABuildAndAfterOne() throws Exception {
        Cli unbuilt = launch(Map.of("VERSION", "1.8.0_392")).expect(3);
        launch(Map.of("VERSION", "21"));
        Cli built = launch(Map.of("VERSION", "11.0.21", "START", "1")).expect(3);

        assertThat(unbuilt.err())
                .contains("Java 17 or later is needed", "is Java 8")
                .doesNotContain(BUILT);
        assertThat(built.err()).contains("is Java 11");
    }

    @Test
    void aJavaThatCannotStartIsNotTakenForBrokenRules() throws Exception {
        assertThat(launch(Map.of("START", "1")).expect(3).err())
                .contains("Invalid maximum heap size", "Java could not start");
    }

    @Test
    void givesJavaALocaleThatReadsChineseAndKeepsTheLanguage() throws Exception {
        assertThat(launch(Map.of("LC_ALL", "zh_XX.absent")).out()).contains("[-Duser.language=zh]", "[C.UTF-8]");
    }

    private Cli launch(Map<String, String> variables, String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(folder.resolve("bin/link").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().putAll(variables);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Cli(process.waitFor(), out, err);
    }

    private static void script(Path file, String text) throws IOException {
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }
}
