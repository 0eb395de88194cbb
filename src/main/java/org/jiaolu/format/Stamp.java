package org.jiaolu.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/**
 * What kind of workbook a file is, and the version of that format. It is kept as a custom document property, which
 * Excel, WPS and LibreOffice carry along when they save. The constants have the newest version that can be read.
 *
 * @param kind lower-case letters and hyphens, such as {@code roster}
 */
public record Stamp(String kind, int version) {
    public static final Stamp INPUT = new Stamp("input", 2);
    public static final Stamp ROSTER = new Stamp("roster", 2);
    public static final Stamp CALENDAR = new Stamp("calendar", 2);
    public static final Stamp LINE_INPUT = new Stamp("line-input", 2);
    public static final Stamp LINE_DEMAND = new Stamp("line-demand", 2);
    public static final Stamp LINE_TIMETABLE = new Stamp("line-timetable", 2);

    private static final String PART = "docProps/custom.xml";

    private static final Pattern WRITTEN = Pattern.compile("jiaolu ([a-z-]+) (\\d{1,9})");
    private static final int MOST_BYTES = 1 << 20;

    /** Nothing for a file that has no stamp or is no .xlsx file; its reader then says what is wrong with it. */
    public static Optional<Stamp> of(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry part = zip.getEntry(PART);
            if (part == null) {
                return Optional.empty();
            }
            try (InputStream in = zip.getInputStream(part)) {
                return find(new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8));
            }
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** The stamp that stands somewhere in a text, as {@link #toString} writes it. */
    public static Optional<Stamp> find(String text) {
        Matcher match = WRITTEN.matcher(text);
        return match.find()
                ? Optional.of(new Stamp(match.group(1), Integer.parseInt(match.group(2))))
                : Optional.empty();
    }

    public Stamp inVersion(int written) {
        return new Stamp(kind, written);
    }

    /** Refuses a file of this kind in a later version. */
    public void refuseNewer(Path file) {
        of(file).ifPresent(found -> refuseNewer(found, Place.of(file.toString())));
    }

    /** Refuses a stamp of this kind in a later version. */
    public void refuseNewer(Stamp found, Place place) {
        if (found.kind.equals(kind) && found.version > version) {
            throw new BadInputException(
                    place,
                    "",
                    Text.of(
                            "A newer Jiaolu wrote this workbook: its format is {0}, and this one reads up to {1}.",
                            "此工作簿由更新版本的 Jiaolu 生成：其格式版本为 {0}，本程序最高支持 {1}。", found.version, version),
                    Text.of("Update Jiaolu.", "请升级 Jiaolu。"));
        }
    }

    /** {@code jiaolu roster 1}. */
    @Override
    public String toString() {
        return "jiaolu " + kind + " " + version;
    }
}
