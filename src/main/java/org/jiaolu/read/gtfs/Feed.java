package org.jiaolu.read.gtfs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jiaolu.read.table.FileFaults;
import org.jiaolu.read.table.SizeLimits;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** The files of a feed, in a zip file (at its top or in one folder) or unpacked. Nothing is unpacked to disk. */
public final class Feed implements AutoCloseable {
    public static final String STOP_TIMES = "stop_times.txt";
    public static final String TRIPS = "trips.txt";
    private static final int MOST_FILES = 10_000;

    /**
     * One file of the feed.
     *
     * @param checksum -1 where there is none
     */
    public record Member(String name, long bytes, long checksum, long modifiedMillis) {}

    private final Path path;
    private final @Nullable ZipFile zip;
    private final List<Member> members;
    private final Map<String, FeedTable> tables = new HashMap<>();

    private Feed(Path path, @Nullable ZipFile zip, List<Member> members) {
        this.path = path;
        this.zip = zip;
        this.members = members;
    }

    /** Lists the files, and reads none. */
    public static Feed open(Path path) {
        String file = path.toString();
        try {
            if (Files.isDirectory(path)) {
                try (Stream<Path> files = Files.list(path)) {
                    return new Feed(
                            path,
                            null,
                            files.filter(Files::isRegularFile)
                                    .sorted()
                                    .map(Feed::member)
                                    .toList());
                }
            }
            SizeLimits.checkFileSize(file, Files.size(path));
            ZipFile zip = zip(path);
            List<Member> members = Collections.list(zip.entries()).stream()
                    .map(entry -> new Member(entry.getName(), entry.getSize(), entry.getCrc(), entry.getTime()))
                    .toList();
            return new Feed(path, zip, members);
        } catch (ZipException e) {
            throw (String.valueOf(e.getMessage()).contains("encrypted")
                            ? refusal(
                                    file,
                                    Text.of("The zip file is protected by a password.", "该压缩包设有密码。"),
                                    Text.of("Unpack it, and give the folder.", "请先解压，再指定解压后的文件夹。"))
                            : damaged(file))
                    .causedBy(e);
        } catch (IOException e) {
            throw FileFaults.because(file, e);
        } catch (UncheckedIOException e) {
            throw damaged(file).causedBy(e);
        }
    }

    /** Windows packs the names of folders in its own code page. */
    private static ZipFile zip(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile(), StandardCharsets.UTF_8);
        } catch (ZipException e) {
            try {
                return new ZipFile(path.toFile(), Charset.forName("GB18030"));
            } catch (ZipException again) {
                return new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
            }
        }
    }

    private static Member member(Path file) {
        return new Member(
                String.valueOf(file.getFileName()),
                file.toFile().length(),
                -1,
                file.toFile().lastModified());
    }

    public String file() {
        return path.toString();
    }

    public List<Member> members() {
        return members;
    }

    public boolean hasMember(String name) {
        return !named(name).isEmpty();
    }

    private List<Member> named(String name) {
        return members.stream()
                .filter(member -> ("/" + member.name())
                        .replace('\\', '/')
                        .toLowerCase(Locale.ROOT)
                        .endsWith("/" + name))
                .filter(member -> !member.name().startsWith("__MACOSX"))
                .toList();
    }

    /** Refuses what is too large, or is not exactly one feed. */
    void check() {
        if (members.size() > MOST_FILES) {
            throw tooLarge(Text.of("{0} files", "{0} 个文件", MOST_FILES));
        }
        if (members.stream().mapToDouble(Member::bytes).sum() > SizeLimits.UNPACKED_BYTES) {
            throw tooLarge(Text.of("{0} MB when unpacked", "解压后 {0} MB", SizeLimits.UNPACKED_BYTES >> 20));
        }
        if (named(TRIPS).size() > 1) {
            throw refusal(
                    file(),
                    Text.of("This zip file holds several feeds.", "该压缩包含有多份 GTFS 数据。"),
                    Text.of("Unpack it, and give the folder of one.", "请先解压，再指定其中一份所在的文件夹。"));
        }
        List<String> missing = Stream.of(TRIPS, STOP_TIMES, "stops.txt", "routes.txt")
                .filter(name -> !hasMember(name))
                .toList();
        if (!missing.isEmpty()) {
            throw refusal(
                    file(),
                    Text.of("This is not a GTFS feed: it lacks {0}.", "这不是 GTFS 数据：缺少 {0}。", missing),
                    Text.of(
                            "If it holds other timetables or feeds, unpack it and give those.",
                            "如其中是其他时刻表或压缩包，请先解压，再指定解压出的文件。"));
        }
    }

    /** The name that a table has, or would have, beside the others. */
    public String memberName(String table) {
        String trips = named(TRIPS).get(0).name();
        return hasMember(table)
                ? named(table).get(0).name()
                : trips.substring(0, trips.length() - TRIPS.length()) + table;
    }

    /** A table that the feed lacks has no rows. */
    public FeedTable table(String name) {
        return tables.computeIfAbsent(name, unused -> {
            Optional<Member> member = named(name).stream().findFirst();
            return new FeedTable(this, name, member.orElse(null));
        });
    }

    InputStream open(Member member) throws IOException {
        if (zip == null) {
            return Files.newInputStream(path.resolve(member.name()));
        }
        ZipEntry entry = zip.getEntry(member.name());
        return zip.getInputStream(entry);
    }

    BadInputException tooLarge(Text limit) {
        return refusal(
                file(),
                Text.of("This feed is larger than the limit of {0}.", "该 GTFS 数据超过了 {0} 的上限。", limit),
                Text.of(
                        "Use a feed of the railway alone, or fewer routes with --routes.",
                        "请使用只含铁路的数据，或用 --routes 少选一些线路。"));
    }

    static BadInputException damaged(String file) {
        return refusal(
                file,
                Text.of("This is not a zip file, or it is damaged or was cut short.", "这不是 zip 压缩包，或已损坏、不完整。"),
                Text.of("Download or copy it again.", "请重新下载或复制。"));
    }

    private static BadInputException refusal(String file, Text problem, Text remedy) {
        return new BadInputException(Place.of(file), "", problem, remedy);
    }

    @Override
    public void close() {
        if (zip != null) {
            try {
                zip.close();
            } catch (IOException e) {
                throw FileFaults.because(file(), e);
            }
        }
    }
}
