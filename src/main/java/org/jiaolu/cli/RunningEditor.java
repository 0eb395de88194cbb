package org.jiaolu.cli;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.web.Editor;
import org.jspecify.annotations.Nullable;

/**
 * Tells a second start where the first editor of a work folder listens. The file holds the port, and that counts only
 * while the file is locked, so an editor that was killed misleads nobody.
 */
final class RunningEditor implements Closeable {
    private static final String FILE = "running";

    /** The locked bytes lie beyond the port, since Windows lets nobody read what another has locked. */
    private static final long FIRST = 100;

    private static final long LISTENING = 101;

    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int POLL_MILLISECONDS = 100;

    private final Path file;
    private final FileChannel channel;
    private boolean first;

    RunningEditor(Path workFolder) throws IOException {
        file = Files.createDirectories(workFolder).resolve(FILE);
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    /** Whether this editor is, from now on, the one that later starts will find. */
    boolean claim() throws IOException {
        first = first || tryLock(FIRST) != null;
        return first;
    }

    /** The address of the first editor, once it listens; nothing where this one is the first. */
    Optional<URI> other() throws IOException, InterruptedException {
        for (long waited = 0; !claim(); waited += POLL_MILLISECONDS) {
            try (FileLock stillStarting = tryLock(LISTENING)) {
                ByteBuffer port = ByteBuffer.allocate(Integer.BYTES);
                if (stillStarting == null && channel.read(port, 0) == Integer.BYTES) {
                    return Optional.of(Editor.addressAt(port.getInt(0)));
                }
            }
            if (waited > PATIENCE.toMillis()) {
                throw new BadInputException(
                        Place.of(file.toString()),
                        "",
                        Text.of("An editor was started earlier and is still not ready.", "此前启动的编辑器仍未就绪。"),
                        Text.of("Wait and try again, or restart the computer.", "请稍后重试，或重新启动计算机。"));
            }
            Thread.sleep(POLL_MILLISECONDS);
        }
        return Optional.empty();
    }

    void announce(URI address) throws IOException {
        if (claim()) {
            channel.write(ByteBuffer.allocate(Integer.BYTES).putInt(0, address.getPort()), 0);
            channel.lock(LISTENING, 1, false);
        }
    }

    private @Nullable FileLock tryLock(long position) throws IOException {
        try {
            return channel.tryLock(position, 1, position == LISTENING);
        } catch (OverlappingFileLockException heldInThisProcess) {
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
