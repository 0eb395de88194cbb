package org.jiaolu.write.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/**
 * Writes a file whole or not at all: the content goes to a draft in the same folder, which then takes the file's place
 * in one step. Whatever stands in the way is reported as a {@link BadInputException}, with the earlier file untouched.
 */
public final class WholeFiles {
    private static final Text ANOTHER_NAME = Text.of("Choose another name or folder.", "请换一个文件名或文件夹。");

    private WholeFiles() {}

    /** What goes into a file. It may close the stream, and need not. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes text as UTF-8. */
    public static void writeText(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) {
        checkWritable(file);
        try {
            if (isDevice(file)) {
                fill(file, content, StandardOpenOption.APPEND);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            throw refusal(file, e);
        } catch (UncheckedIOException e) {
            throw refusal(file, Objects.requireNonNull(e.getCause()));
        }
    }

    /** Refuses now what {@link #write} would refuse later, so that no long search is lost to it. Changes nothing. */
    public static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw refusal(file, Text.of("This is a folder.", "这是一个文件夹。"), Text.of("Name a file in it.", "请指定其中的文件名。"));
        }
        if (!Files.isDirectory(folder)) {
            throw refusal(
                    file,
                    Text.of("The folder {0} does not exist.", "文件夹 {0} 不存在。", folder.toString()),
                    Text.of("Create it, or choose another.", "请先创建该文件夹，或另选一个。"));
        }
        if (isDevice(file)) {
            return;
        }
        try {
            if (Files.exists(file)) {
                FileChannel.open(file, StandardOpenOption.WRITE).close();
            }
            Files.delete(Files.createFile(draftBeside(Files.exists(file) ? file.toRealPath() : file)));
        } catch (IOException e) {
            throw refusal(file, e);
        }
    }

    /** Whether two paths lead to one file, which need not exist yet. */
    public static boolean sameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }

    /** A pipe or a terminal is written to, never replaced. */
    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft = draftBeside(file);
        try {
            fill(draft, content, StandardOpenOption.CREATE_NEW);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            keepPermissions(file, draft);
            try {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (AtomicMoveNotSupportedException e) {
                Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path file, Content content, StandardOpenOption mode) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, mode, StandardOpenOption.WRITE))) {
            content.writeTo(out);
        }
    }

    private static void keepPermissions(Path file, Path draft) {
        PosixFileAttributeView earlier = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (earlier != null && Files.exists(file)) {
            try {
                Files.setPosixFilePermissions(draft, earlier.readAttributes().permissions());
            } catch (IOException ignored) {
                // Memory sticks and network shares have no permissions to keep; the content is what counts.
            }
        }
    }

    /** The draft is deleted also where Ctrl-C ends the process while it is written. */
    private static Path draftBeside(Path file) {
        Path draft = file.resolveSibling(
                ".jiaolu-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        if (draft.getFileSystem().equals(FileSystems.getDefault())) {
            draft.toFile().deleteOnExit();
        }
        return draft;
    }

    static BadInputException refusal(Path file, IOException cause) {
        return reason(file, cause).causedBy(cause);
    }

    /** Windows words its refusals in the system's language, so a held file is known by the kind of failure alone. */
    private static BadInputException reason(Path file, IOException cause) {
        boolean namesTheFile = cause instanceof FileSystemException failure
                && (failure.getOtherFile() != null || file.toString().equals(failure.getFile()));
        if (namesTheFile && Files.exists(file)) {
            return refusal(
                    file,
                    Text.of(
                            "The file cannot be replaced: it is open in Excel or another program, or is read-only.",
                            "无法覆盖此文件：它正被 Excel、WPS 等程序打开，或为只读文件。"),
                    Text.of("Close it and try again, or choose another name.", "请关闭后重试，或换一个文件名。"));
        }
        if (cause instanceof AccessDeniedException) {
            return refusal(file, Text.of("You may not write in this folder.", "没有写入此文件夹的权限。"), ANOTHER_NAME);
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return refusal(
                file,
                Text.of(
                        "The file could not be written ({0}).",
                        "无法写入文件（{0}）。",
                        Objects.requireNonNullElse(reason, cause.getClass().getSimpleName())),
                Text.of("See that the disk has room, or choose another name or folder.", "请检查磁盘空间，或换一个文件名或文件夹。"));
    }

    private static BadInputException refusal(Path file, Text problem, Text remedy) {
        return new BadInputException(Place.of(file.toString()), "", problem, remedy);
    }
}
