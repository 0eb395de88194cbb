package org.jiaolu.write.file;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mockStatic;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import org.apache.commons.io.output.BrokenOutputStream;
import org.jiaolu.format.Stamp;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.BookWriter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mockito.MockedStatic;
import org.mockito.stubbing.OngoingStubbing;

/** A workbook is saved over an earlier file, on a real disk with one operation made to fail. */
class RefusingDiskTest {
    private static final Stamp STAMP = new Stamp("test", 1);

    @TempDir
    Path folder;

    private Path file;
    private MockedStatic<Files> disk;
    private boolean real = true;

    @BeforeEach
    void anEarlierFile() throws IOException {
        file = Files.writeString(folder.resolve("roster.xlsx"), "old").toRealPath();
        disk = mockStatic(Files.class, call -> real ? call.callRealMethod() : null);
    }

    @AfterEach
    void nothingIsLeftBesideIt() {
        disk.close();
        assertThat(folder.toFile().list()).containsExactly("roster.xlsx");
    }

    private void save() {
        BookWriter.write(file, Language.EN, STAMP, book -> book.sheet(Text.verbatim("Trains")));
    }

    private void assertRefused(String words) {
        assertThatThrownBy(this::save).isInstanceOf(BadInputException.class).hasMessageContaining(words);
        assertThat(file).hasContent("old");
    }

    @Test
    void aFullDisk() {
        failing(() -> Files.newOutputStream(any(), any(OpenOption[].class))).thenAnswer(call -> {
            Files.createFile(call.getArgument(0));
            return new BrokenOutputStream(() -> new IOException("No space left on device"));
        });
        assertRefused("could not be written (No space left on device)");
    }

    @Test
    void aFileThatExcelOpenedMeanwhile() {
        failing(() -> Files.move(any(), any(), eq(ATOMIC_MOVE)))
                .thenThrow(new AccessDeniedException("draft", file.toString(), null));
        assertRefused("open in Excel");
    }

    @Test
    void aNetworkShareThatCannotReplaceInOneStepIsStillWritten() {
        failing(() -> Files.move(any(), any(), eq(ATOMIC_MOVE)))
                .thenThrow(new AtomicMoveNotSupportedException(null, null, null));
        save();
        assertThat(Stamp.of(file)).contains(STAMP);
    }

    /** Naming an operation calls it, so the real disk is shut off meanwhile. */
    private OngoingStubbing<Object> failing(MockedStatic.Verification operation) {
        real = false;
        OngoingStubbing<Object> stubbing = disk.when(operation);
        real = true;
        return stubbing;
    }
}
