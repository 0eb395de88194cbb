package org.jiaolu.ortools;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import org.jiaolu.text.Text;

/**
 * This computer's native files in the jar. OR-Tools' own loader is not used, since it unpacks 70 MB on every run and
 * swallows its failures.
 */
final class NativeFiles {
    private static final String PLATFORM = "ortools-" + Platform.RESOURCE_PREFIX;
    private static final String ENTRY_POINT = System.mapLibraryName("jniortools");

    /** Windows does not look beside a library for those that it needs, so they are loaded first, in this order. */
    private static final List<String> WINDOWS_DEPENDENCIES = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private static final int BUFFER_BYTES = 1 << 16;

    private final JarFile jar;
    private final List<JarEntry> entries;

    private NativeFiles(JarFile jar) {
        this.jar = jar;
        entries = jar.stream()
                .filter(entry -> entry.getName().startsWith(PLATFORM + "/") && !entry.isDirectory())
                .sorted(Comparator.comparing(JarEntry::getName))
                .toList();
    }

    static NativeFiles ofThisComputer() throws IOException, Unusable {
        URL library = NativeFiles.class.getResource("/" + PLATFORM + "/" + ENTRY_POINT);
        if (library != null && library.openConnection() instanceof JarURLConnection connection) {
            return new NativeFiles(connection.getJarFile());
        }
        throw new Unusable(Text.of(
                "it is included for 64-bit Java on Windows, Linux and macOS only, and this is {0}",
                "它仅适用于 Windows、Linux 和 macOS 上的 64 位 Java，而本机为 {0}", Platform.RESOURCE_PREFIX));
    }

    /** A folder's name that changes whenever a file does. */
    String version() {
        CRC32 all = new CRC32();
        entries.forEach(entry -> all.update((entry.getName() + entry.getCrc()).getBytes(StandardCharsets.UTF_8)));
        return PLATFORM + "-" + Long.toHexString(all.getValue());
    }

    /**
     * Writes each file that is missing or damaged. A file takes its place in one step, and every process writes the same
     * bytes, so first runs need not wait for each other.
     */
    void unpackInto(Path folder) throws IOException {
        for (JarEntry entry : entries) {
            Path file = folder.resolve(entry.getName().substring(PLATFORM.length() + 1));
            if (!isIntact(file, entry)) {
                unpack(entry, folder, file);
            }
        }
    }

    private void unpack(JarEntry entry, Path folder, Path file) throws IOException {
        Path draft = PrivateFolder.draftIn(folder);
        try {
            try (InputStream in = jar.getInputStream(entry);
                    OutputStream out = Files.newOutputStream(draft)) {
                in.transferTo(out);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // Windows does not replace a file that another process has just unpacked and loaded.
            if (!isIntact(file, entry)) {
                throw e;
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static boolean isIntact(Path file, JarEntry entry) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || Files.size(file) != entry.getSize()) {
            return false;
        }
        CRC32 crc = new CRC32();
        byte[] buffer = new byte[BUFFER_BYTES];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                crc.update(buffer, 0, count);
            }
        }
        return crc.getValue() == entry.getCrc();
    }

    static void load(Path folder) {
        for (String name : WINDOWS_DEPENDENCIES) {
            Path dependency = folder.resolve(name + ".dll");
            if (Files.exists(dependency)) {
                System.load(dependency.toString());
            }
        }
        System.load(folder.resolve(ENTRY_POINT).toString());
    }
}
