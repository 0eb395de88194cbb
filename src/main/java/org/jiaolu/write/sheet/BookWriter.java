package org.jiaolu.write.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jiaolu.format.Stamp;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.write.file.WholeFiles;
import org.jspecify.annotations.Nullable;

/**
 * Writes a workbook, one sheet after another. Only the sheet in hand is held in memory, and the same calls give the
 * same bytes.
 *
 * <pre>
 * BookWriter.write(file, language, new Stamp("calendar", 1), book -&gt; {
 *     SheetWriter sheet = book.sheet(Text.of("Trains", "车次"));
 *     sheet.title(Text.of("Trains", "车次"));
 *     sheet.header(Text.of("Train", "车次"), Text.of("Departs", "发车"));
 *     sheet.row("G1", StyledValue.time(8 * 3600).filled(Tint.GOOD));
 * });
 * </pre>
 */
public final class BookWriter {
    private static final int LONGEST_NAME = 31;

    private final Language language;
    private final Archive archive;
    private final Styles styles = new Styles();
    private final SharedStrings strings = new SharedStrings();
    private final Pictures pictures = new Pictures();
    private final List<BookParts.Entry> written = new ArrayList<>();
    private final Set<String> takenNames = new HashSet<>(Set.of("history"));
    private final Map<String, String> properties = new LinkedHashMap<>();
    private @Nullable SheetWriter inHand;

    private BookWriter(OutputStream out, Language language) {
        this.language = language;
        this.archive = new Archive(out);
    }

    /** Writes the file whole or not at all. */
    public static void write(Path file, Language language, Stamp stamp, Consumer<BookWriter> sheets) {
        WholeFiles.write(file, out -> write(out, language, stamp, sheets));
    }

    public static byte[] bytes(Language language, Stamp stamp, Consumer<BookWriter> sheets) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(out, language, stamp, sheets);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void write(OutputStream out, Language language, Stamp stamp, Consumer<BookWriter> sheets)
            throws IOException {
        BookWriter book = new BookWriter(out, language);
        book.property("JiaoluFormat", stamp.toString());
        try (Archive archive = book.archive) {
            sheets.accept(book);
            book.finishSheet();
            if (book.written.isEmpty()) {
                throw new IllegalStateException("A workbook needs a sheet");
            }
            archive.add("xl/styles.xml", book.styles.xml());
            archive.add("xl/sharedStrings.xml", book.strings.xml());
            BookParts.write(archive, book.written, book.properties);
        }
    }

    public Language language() {
        return language;
    }

    /** Finishes the sheet in hand and starts the next. A name that Excel would refuse is mended. */
    public SheetWriter sheet(Text name) {
        finishSheet();
        SheetWriter sheet = new SheetWriter(freeName(name.in(language)), language);
        inHand = sheet;
        return sheet;
    }

    /** The names of the sheets so far, the one in hand included. */
    public List<String> sheetNames() {
        return Stream.concat(
                        written.stream().map(BookParts.Entry::name),
                        Stream.ofNullable(inHand).map(SheetWriter::name))
                .toList();
    }

    /** Sets a custom document property. Excel keeps its first 255 characters. */
    public void property(String name, String value) {
        properties.put(name, value);
    }

    private void finishSheet() {
        if (inHand != null) {
            SheetContent content = inHand.finish();
            written.add(new SheetPart(content, written.size() + 1, styles, strings).writeTo(archive));
            if (!content.drawings.isEmpty()) {
                pictures.write(archive, written.size(), content.drawings);
            }
            inHand = null;
        }
    }

    private String freeName(String wanted) {
        String legal = wanted.replaceAll("[\\\\/?*:\\[\\]'\\p{C}]", " ").strip();
        String stem = legal.isEmpty() ? "Sheet" : legal;
        String name = shortened(stem, LONGEST_NAME);
        for (int copy = 2; !takenNames.add(name.toLowerCase(Locale.ROOT)); copy++) {
            String suffix = " (" + copy + ")";
            name = shortened(stem, LONGEST_NAME - suffix.length()) + suffix;
        }
        return name;
    }

    static String shortened(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length);
    }
}
