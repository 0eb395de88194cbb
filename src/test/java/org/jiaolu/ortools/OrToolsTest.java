package org.jiaolu.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jiaolu.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Shell scripts stand in for Javas that pass their trial, crash or are interrupted. */
@DisabledOnOs(OS.WINDOWS)
class OrToolsTest {
    @TempDir
    Path folder;

    @Test
    void firstRunsAtOnceAllGetALibraryThatSolves() throws Exception {
        Callable<Path> run = () -> install(Path.of(System.getProperty("java.home")), "cache");
        ExecutorService runs = Executors.newFixedThreadPool(2);
        try {
            List<Future<Path>> done = runs.invokeAll(List.of(run, run));

            assertThat(done.get(0).get()).isEqualTo(done.get(1).get()).isDirectoryContaining("glob:**/passed-*");
            assertThat(done.get(0).get()).isDirectoryNotContaining("glob:**.tmp");
        } finally {
            runs.shutdown();
        }
    }

    @Test
    void aSecondRunTriesNothingButMendsWhatIsDamaged() throws Exception {
        Path java = java("sound", "exit 0");
        Path library = install(java, "cache").resolve(System.mapLibraryName("jniortools"));
        byte[] whole = Files.readAllBytes(library);
        try (RandomAccessFile file = new RandomAccessFile(library.toFile(), "rw")) {
            file.write(new byte[100]);
        }

        install(java, "cache");
        assertThat(library).hasBinaryContent(whole);
        Files.delete(library);
        install(java, "cache");
        assertThat(library).hasBinaryContent(whole);
        assertThat(trials(java)).isEqualTo(1);
    }

    @Test
    void aCrashIsRememberedForThatJavaAndForAWhile() throws Exception {
        Path crashing = java("crashing", "exit 134");
        for (int run = 0; run < 2; run++) {
            assertThatThrownBy(() -> install(crashing, "cache")).hasMessage("a trial solve failed (exit 134)");
        }
        assertThat(trials(crashing)).isEqualTo(1);

        Path unpacked = install(java("newer", "exit 0"), "cache");

        for (String name : unpacked.toFile().list((parent, name) -> name.startsWith("failed-"))) {
            Files.setLastModifiedTime(
                    unpacked.resolve(name), FileTime.from(Instant.now().minus(LibraryTrial.FAILURE_KEPT)));
        }
        assertThat(install(java("crashing", "exit 0"), "cache")).isEqualTo(unpacked);
    }

    @Test
    void ctrlCIsNotRememberedAsAFailure() throws Exception {
        Path java = java("stopped", "exit 130");
        assertThatThrownBy(() -> install(java, "cache")).isInstanceOf(Unusable.class);

        assertThat(install(java("stopped", "exit 0"), "cache")).isDirectory();
    }

    @Test
    void foldersThatCannotBeMadeOrThatOthersCanWriteToArePassedOver() throws Exception {
        Path java = java("sound", "exit 0");
        Files.createFile(folder.resolve("file"));
        Files.setPosixFilePermissions(
                Files.createDirectory(folder.resolve("open")), PosixFilePermissions.fromString("rwxrwxrwx"));

        assertThatThrownBy(() -> install(java, "file", "open"))
                .hasMessageContainingAll("cannot be run from", "other users can write to");
        assertThat(install(java, "file", "open", "own")).startsWith(folder.resolve("own"));
    }

    @Test
    void aPlanIsWrittenWithoutTheLibraryAndSaysWhy() throws Exception {
        Path input = Path.of("timetables/shanghai-nanjing-2009.xlsx").toAbsolutePath();
        System.setProperty(
                OrTools.SWITCH, Files.createFile(folder.resolve("file")).toString());
        forgetLoading();
        try {
            assertThat(OrTools.available()).isFalse();

            assertThat(Cli.run(folder, "plan", input, "-o", "r.xlsx").expect(0).out())
                    .contains("OR-Tools cannot be used: it cannot be run from");
            assertThat(folder.resolve("r.xlsx")).exists();
        } finally {
            System.clearProperty(OrTools.SWITCH);
            forgetLoading();
        }
    }

    private static void forgetLoading() throws IllegalAccessException {
        FieldUtils.writeStaticField(OrTools.class, "tried", false, true);
        FieldUtils.writeStaticField(OrTools.class, "failure", null, true);
    }

    private Path install(Path javaHome, String... places) throws IOException, Unusable {
        List<Path> loaded = new ArrayList<>();
        Installation.load(List.of(places).stream().map(folder::resolve).toList(), javaHome, loaded::add);
        return loaded.get(0);
    }

    private Path java(String name, String ending) throws IOException {
        Path home = folder.resolve(name);
        Path program = Files.createDirectories(home.resolve("bin")).resolve("java");
        Files.writeString(program, "#!/bin/sh\necho >> '" + home.resolve("trials") + "'\n" + ending + "\n");
        Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
        return home;
    }

    private static int trials(Path javaHome) throws IOException {
        return Files.readAllLines(javaHome.resolve("trials")).size();
    }
}
