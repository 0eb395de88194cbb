package org.jiaolu.write.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.jiaolu.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFilesTest {
    @TempDir
    Path folder;

    @Test
    void replacesAFileAndLeavesNothingBesideIt() throws IOException {
        Path file = Files.writeString(folder.resolve("roster.svg"), "old");
        WholeFiles.writeText(file, "交路");
        assertThat(Files.readString(file)).isEqualTo("交路");
        assertThat(entries()).containsExactly(file);
    }

    @Test
    void aFailureHalfWayLeavesTheEarlierFile() throws IOException {
        Path file = Files.writeString(folder.resolve("roster.xlsx"), "old");
        assertThatThrownBy(() -> WholeFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("roster.xlsx: The file could not be written (No space left on device)");
        assertThat(file).hasContent("old");
        assertThat(entries()).containsExactly(file);
    }

    @Test
    void aBugHalfWayLeavesNoFile() throws IOException {
        assertThatThrownBy(() -> WholeFiles.write(folder.resolve("roster.xlsx"), out -> {
                    out.write(1);
                    throw new IllegalStateException();
                }))
                .isInstanceOf(IllegalStateException.class);
        assertThat(entries()).isEmpty();
    }

    @Test
    void aMissingFolderAndAFolderAsTheFileAreRefusedBeforeAnyWork() throws IOException {
        assertThatThrownBy(() -> WholeFiles.checkWritable(folder.resolve("out/roster.xlsx")))
                .hasMessageContaining("The folder " + folder.resolve("out") + " does not exist.");
        assertThatThrownBy(() -> WholeFiles.checkWritable(folder)).hasMessageContaining("This is a folder.");
        WholeFiles.checkWritable(folder.resolve("roster.xlsx"));
        assertThat(entries()).isEmpty();
    }

    /** These are what Windows throws on opening, and on replacing, a file that Excel holds. */
    @Test
    void aFileHeldByExcelIsSaidToBe() throws IOException {
        Path file = Files.writeString(folder.resolve("roster.xlsx"), "old");
        for (IOException held : List.of(
                new FileSystemException(file.toString(), null, "另一个程序正在使用此文件，进程无法访问。"),
                new AccessDeniedException("draft.tmp", file.toString(), null))) {
            assertThat(WholeFiles.refusal(file, held)).hasMessageContaining("open in Excel", "Close it");
        }
        assertThat(WholeFiles.refusal(file, new AccessDeniedException("draft.tmp")))
                .hasMessageContaining("You may not write in this folder.");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughALinkAndKeepsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("roster.xlsx"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.xlsx"), file);
        WholeFiles.writeText(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }
}
