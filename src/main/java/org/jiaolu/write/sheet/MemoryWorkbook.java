package org.jiaolu.write.sheet;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.output.StringBuilderWriter;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;

/** POI's streaming workbook, made to need no temporary folder and no fonts, and to give equal bytes for equal books. */
final class MemoryWorkbook extends SXSSFWorkbook {
    private static final LocalDateTime FIXED_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final int QUICK_COMPRESSION = 3;

    private final Set<SXSSFRow> growing = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, Integer> strings = new HashMap<>();

    MemoryWorkbook() {
        setShouldCalculateSheetDimensions(false);
        _wb.getProperties().getCoreProperties().setCreator("Jiaolu");
        _wb.getProperties().getCoreProperties().setCreated(Optional.empty());
    }

    /** Lets the spreadsheet fit this row's height again when it is edited. POI would fix every height that is given. */
    void letGrow(SXSSFRow row) {
        growing.add(row);
    }

    /**
     * A new sheet asks for this font only to measure it with AWT, which fails on a server without fonts. Our widths
     * come from {@link SheetLayout}, and this is the failure after which POI goes on without measuring.
     */
    @Override
    public Font getFontAt(int index) {
        throw new IndexOutOfBoundsException("No X11FontManager is wanted");
    }

    @Override
    protected SheetDataWriter createSheetDataWriter() throws IOException {
        return new Rows(new StringBuilderWriter());
    }

    /** Does without {@link #writeAvoidingTempFiles}, which holds our own book to the limits set against zip bombs. */
    @Override
    public void write(OutputStream out) throws IOException {
        for (int sheet = 0; sheet < getNumberOfSheets(); sheet++) {
            // POI would take the sheets in no fixed order, and the shared strings would be numbered by chance.
            getSheetAt(sheet).flushRows();
        }
        ByteArrayOutputStream withoutRows = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(withoutRows)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            _wb.write(zip);
        }
        injectData(
                new ZipFileZipEntrySource(ZipFile.builder()
                        .setByteArray(withoutRows.toByteArray())
                        .get()),
                out);
    }

    @Override
    protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
        ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out) {
            @Override
            public void putArchiveEntry(ZipArchiveEntry entry) throws IOException {
                ZipArchiveEntry dated = new ZipArchiveEntry(entry.getName());
                dated.setTime(
                        FIXED_DATE.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
                super.putArchiveEntry(dated);
            }
        };
        zip.setLevel(QUICK_COMPRESSION);
        return zip;
    }

    /** The rows of one sheet, as POI has written them. */
    private final class Rows extends SheetDataWriter {
        private final StringBuilder latest;
        private final ByteArrayOutputStream all = new ByteArrayOutputStream();

        Rows(StringBuilderWriter writer) throws IOException {
            super(writer);
            latest = writer.getBuilder();
        }

        /** Whole numbers lose their ".0", so that other programs read them as integers, as they do from Excel. */
        @Override
        public void writeRow(int number, SXSSFRow row) throws IOException {
            super.writeRow(number, row);
            String xml = latest.toString().replace(".0</v>", "</v>");
            latest.setLength(0);
            all.write((growing.remove(row) ? xml.replace(" customHeight=\"1\"", "") : xml)
                    .getBytes(StandardCharsets.UTF_8));
        }

        /**
         * Text goes to the shared strings, as Excel keeps it, since an edit that a program makes with POI to an inline
         * string is lost. POI's own way there needs a temporary file.
         */
        @Override
        public void writeCell(int column, Cell cell) throws IOException {
            if (cell.getCellType() != CellType.STRING) {
                super.writeCell(column, cell);
                return;
            }
            int index = strings.computeIfAbsent(
                    cell.getStringCellValue(),
                    text -> _wb.getSharedStringSource().addSharedStringItem(new XSSFRichTextString(text)));
            latest.append("<c r=\"" + CellReference.convertNumToColString(column) + (getLastFlushedRow() + 1)
                    + "\" s=\"" + cell.getCellStyle().getIndex() + "\" t=\"s\"><v>" + index + "</v></c>");
        }

        @Override
        public InputStream getWorksheetXMLInputStream() {
            return new ByteArrayInputStream(all.toByteArray());
        }
    }
}
