package org.jiaolu.read.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV that Excel opens safely, and that {@link Book#read} reads back equal. */
public final class CsvText {
    private static final Pattern FORMULA_LIKE = Pattern.compile("'*+[=+\\-@＝＋－＠]");
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    private CsvText() {}

    /**
     * The rows in UTF-8. Text that Excel would run as a formula gets an apostrophe in front. Unless all of it is ASCII,
     * the file starts with the byte-order mark without which Excel garbles it.
     */
    public static byte[] bytes(List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.DEFAULT)) {
            for (List<String> row : rows) {
                printer.printRecord(row.stream().map(CsvText::guarded));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        boolean ascii = text.chars().allMatch(c -> c <= 0x7f);
        return ((ascii ? "" : "\ufeff") + text).getBytes(StandardCharsets.UTF_8);
    }

    private static String guarded(String text) {
        boolean risky = FORMULA_LIKE.matcher(Words.trim(text)).lookingAt()
                && !NEGATIVE_NUMBER.matcher(text).matches();
        return risky ? "'" + Words.trim(text) : text;
    }

    /** Takes off our apostrophe, and the {@code ="0620"} with which other programs keep leading zeros. */
    static String unguarded(String text) {
        if (text.startsWith("'") && FORMULA_LIKE.matcher(text).lookingAt()) {
            return text.substring(1);
        }
        boolean wrapped = text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1;
        return wrapped ? text.substring(2, text.length() - 1) : text;
    }
}
