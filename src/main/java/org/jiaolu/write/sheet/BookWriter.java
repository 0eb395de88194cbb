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
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jiaolu.format.OwnSheets;
import org.jiaolu.format.Stamp;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.write.file.WholeFiles;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTBookView;

/**
 * Writes a workbook, one sheet after another. No temporary file is used, and the same calls give the same bytes.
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
    private static final int TAB_BAR_PER_MILLE = 850;
    private static final AtomicBoolean PRELOADED = new AtomicBoolean();

    private final Language language;
    private final MemoryWorkbook workbook = new MemoryWorkbook();
    private final Styles styles = new Styles(workbook.getXSSFWorkbook());
    private final Pictures pictures = new Pictures();
    private final List<String> names = new ArrayList<>();
    private final Set<String> takenNames = new HashSet<>(Set.of("history"));
    private final Map<String, String> properties = new LinkedHashMap<>();
    private @Nullable SheetWriter inHand;
    private String prefix = "";

    private BookWriter(Language language) {
        this.language = language;
    }

    /**
     * Starts loading POI on another thread, by writing a small workbook to nowhere. That takes a second or two, which a
     * caller with a search to run need not wait for afterwards.
     */
    public static void preload() {
        if (!PRELOADED.getAndSet(true)) {
            Thread loader = new Thread(BookWriter::load, "poi");
            loader.setDaemon(true);
            loader.start();
        }
    }

    private static synchronized void load() {
        bytes(Language.EN, new Stamp("sample", 1), book -> {
            SheetWriter sheet = book.sheet(Text.EMPTY);
            sheet.title(Text.EMPTY);
            sheet.header("a");
            sheet.row(StyledValue.time(0));
            sheet.choices(0, List.of("a"));
            sheet.filter();
        });
    }

    /** Waits for {@link #load}, since two threads that initialise POI's classes at once can block each other. */
    private static synchronized BookWriter open(Language language) {
        return new BookWriter(language);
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
        BookWriter book = open(language);
        book.property("JiaoluFormat", stamp.toString());
        sheets.accept(book);
        book.finishSheet();
        if (book.names.isEmpty()) {
            throw new IllegalStateException("A workbook needs a sheet");
        }
        String added = OwnSheets.listing(book.names);
        if (!added.isEmpty()) {
            book.property(OwnSheets.PROPERTY, added);
        }
        XSSFWorkbook frame = book.workbook.getXSSFWorkbook();
        book.properties.forEach(frame.getProperties().getCustomProperties()::addProperty);
        CTBookView window = frame.getCTWorkbook().getBookViews().getWorkbookViewArray(0);
        window.setWindowWidth(24_000);
        window.setWindowHeight(14_000);
        window.setTabRatio(TAB_BAR_PER_MILLE);
        book.workbook.write(out);
    }

    public Language language() {
        return language;
    }

    /** Finishes the sheet in hand and starts the next. A name that Excel would refuse is mended. */
    public SheetWriter sheet(Text name) {
        finishSheet();
        SheetWriter sheet = new SheetWriter(freeName(prefix + name.in(language)), language);
        inHand = sheet;
        names.add(sheet.name());
        return sheet;
    }

    /** The names of the sheets so far, the one in hand included. */
    public List<String> sheetNames() {
        return List.copyOf(names);
    }

    /** Sets a custom document property. Excel keeps its first 255 characters. */
    public void property(String name, String value) {
        properties.put(prefix + name, prefix.isEmpty() ? value : value.replace(prefix, ""));
    }

    /** Writes a workbook within this one: the names of its sheets and properties begin with these words. */
    public void within(Text words, Runnable sheets) {
        prefix = words.in(language);
        sheets.run();
        prefix = "";
    }

    private void finishSheet() {
        if (inHand != null) {
            SheetContent content = inHand.finish();
            XSSFSheet sheet = new SheetPart(content, workbook, styles).write();
            if (!content.drawings.isEmpty()) {
                pictures.add(sheet, content.drawings);
            }
            inHand = null;
        }
    }

    private String freeName(String wanted) {
        String legal = wanted.replaceAll("[\\\\/?*:\\[\\]：＼？＊［］／'\\p{C}]", " ").strip();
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
