package org.jiaolu.ortools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.jiaolu.text.Text;

/** Makes a folder from which code may be loaded, because no other user can change what is in it. */
final class PrivateFolder {
    private static final int WRITABLE_BY_OTHERS = 0b000_010_010;

    /** Lets others add entries to a folder, but not rename or delete ours. */
    private static final int STICKY = 0b1_000_000_000;

    private PrivateFolder() {}

    /** Gives its real path. On Windows the folder is taken on trust, so the caller keeps to the user's profile. */
    static Path make(Path wanted) throws IOException, Unusable {
        if (!hasUnixModes(wanted)) {
            return Files.createDirectories(wanted).toRealPath();
        }
        Path folder = Files.createDirectories(
                        wanted, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                .toRealPath();
        List<Object> trusted = List.of(0, ownUser(folder), Files.getAttribute(folder.getRoot(), "unix:uid"));
        for (Path step = folder; step != null; step = step.getParent()) {
            int mode = (Integer) Files.getAttribute(step, "unix:mode");
            boolean open = (mode & WRITABLE_BY_OTHERS) != 0 && (step.equals(folder) || (mode & STICKY) == 0);
            if (open || !trusted.contains(Files.getAttribute(step, "unix:uid"))) {
                throw new Unusable(Text.of("other users can write to {0}", "其他用户可以写入 {0}", step.toString()));
            }
        }
        return folder;
    }

    static boolean hasUnixModes(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    /** A new file for this user alone, which does not outlast the process. */
    static Path draftIn(Path folder) throws IOException {
        Path draft = Files.createTempFile(folder, "draft-", ".tmp");
        draft.toFile().deleteOnExit();
        return draft;
    }

    /** A user need not have a name, as in a container, but owns what it creates. */
    private static Object ownUser(Path folder) throws IOException {
        Path probe = draftIn(folder);
        try {
            return Files.getAttribute(probe, "unix:uid");
        } finally {
            Files.deleteIfExists(probe);
        }
    }
}
