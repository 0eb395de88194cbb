package org.jiaolu.write.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The zip file that holds a workbook's XML parts. Its entries carry a fixed date, so that equal books are equal bytes. */
final class Archive implements AutoCloseable {
    static final String SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static final LocalDateTime FIXED_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final int QUICK_COMPRESSION = 3;

    private final ZipOutputStream zip;

    Archive(OutputStream out) {
        zip = new ZipOutputStream(out, StandardCharsets.UTF_8);
        zip.setLevel(QUICK_COMPRESSION);
    }

    void add(String part, CharSequence xml) {
        begin(part);
        append(xml);
    }

    void add(String part, byte[] bytes) {
        open(part);
        write(bytes);
    }

    /** Ends the part before it. */
    void begin(String part) {
        open(part);
        append("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
    }

    void append(CharSequence xml) {
        write(xml.toString().getBytes(StandardCharsets.UTF_8));
    }

    private void open(String part) {
        ZipEntry entry = new ZipEntry(part);
        entry.setTimeLocal(FIXED_DATE);
        try {
            zip.putNextEntry(entry);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(byte[] bytes) {
        try {
            zip.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
