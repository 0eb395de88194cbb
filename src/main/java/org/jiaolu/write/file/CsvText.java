package org.jiaolu.write.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jiaolu.format.CsvGuard;

/** Writes CSV that Excel opens safely, and that Jiaolu reads back equal. */
public final class CsvText {

    private CsvText() {}

    /**
     * The rows in UTF-8. Text that Excel would run as a formula gets an apostrophe in front. Unless all of it is ASCII,
     * the file starts with the byte-order mark without which Excel garbles it.
     */
    public static byte[] bytes(List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.DEFAULT)) {
            for (List<String> row : rows) {
                printer.printRecord(row.stream().map(CsvGuard::guarded));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        boolean ascii = text.chars().allMatch(c -> c <= 0x7f);
        return ((ascii ? "" : "\ufeff") + text).getBytes(StandardCharsets.UTF_8);
    }
}
