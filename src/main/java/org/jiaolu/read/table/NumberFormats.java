package org.jiaolu.read.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.jiaolu.format.Words;
import org.jspecify.annotations.Nullable;

/** Tells by a cell's number format what its number means: a time, a date, a percentage, or a code such as G0007. */
final class NumberFormats {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|g/通用格式");

    private static final Pattern DECORATION = Pattern.compile("\\[[^]]*]|[_*].|;.*");
    private static final Pattern PART = Pattern.compile("\"([^\"]*)\"|\\\\(.)|((?i:general)|G/通用格式|[0#?])|(.)");

    /** A unit after a number is no part of it, but the M of train 1234M is. */
    private static final Pattern LETTER_AFTER = Pattern.compile("[A-Z]");

    private NumberFormats() {}

    /** The value of a number under its format. */
    static CellValue value(double number, CellValue.Format format, @Nullable String code, boolean from1904) {
        CellValue value = CellValue.number(number, format, from1904);
        if (code == null
                || format != CellValue.Format.PLAIN
                || !value.text().chars().allMatch(Character::isDigit)) {
            return value;
        }
        String shown = asCode(value.text(), code);
        return shown.equals(value.text()) ? value : CellValue.text(shown);
    }

    /**
     * A whole number with the zeros and letters of a format such as {@code "G"0000} or {@code 00":"00}. POI's
     * DataFormatter is not used, as it also rounds, groups digits and adds units, which would all have to be undone.
     */
    private static String asCode(String digits, String code) {
        List<MatchResult> parts =
                PART.matcher(DECORATION.matcher(code).replaceAll("")).results().toList();
        int[] places = IntStream.range(0, parts.size())
                .filter(at -> parts.get(at).group(3) != null)
                .toArray();
        if (places.length == 0 || parts.stream().anyMatch(part -> part.group().matches("[.,/E@$¥￥€£]"))) {
            return digits;
        }
        StringBuilder shown = new StringBuilder();
        int left = digits.length();
        for (int at = parts.size() - 1; at >= 0; at--) {
            MatchResult part = parts.get(at);
            if (part.group(3) == null) {
                shown.insert(
                        0,
                        Objects.requireNonNullElse(
                                part.group(1), Objects.requireNonNullElse(part.group(2), part.group())));
                continue;
            }
            if (at == places[places.length - 1] && !LETTER_AFTER.matcher(shown).matches()) {
                shown.setLength(0);
            }
            int from = at == places[0] ? 0 : Math.max(0, left - 1);
            shown.insert(0, left == 0 && part.group().equals("0") ? "0" : digits.substring(from, left));
            left = from;
        }
        return Words.trim(shown.toString());
    }

    /** The format of this id, where {@code code} is null unless the workbook defines it. */
    static CellValue.Format of(int id, @Nullable String code) {
        if (code == null || code.startsWith("reserved")) {
            // East Asian versions of Excel have built-in formats of their own, such as h"时"mm"分".
            if ((id >= 32 && id <= 35) || id == 55 || id == 56) {
                return CellValue.Format.TIME;
            }
            if (id == 28 || id == 29 || id == 51 || id == 53 || id == 54 || id == 58) {
                return CellValue.Format.DAY_AND_MONTH;
            }
            if ((id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
                return CellValue.Format.DATE;
            }
            String builtIn = BuiltinFormats.getBuiltinFormat(id);
            return builtIn == null || builtIn.startsWith("reserved") ? CellValue.Format.PLAIN : of(id, builtIn);
        }
        String symbols = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (symbols.contains("h") || symbols.contains("s") || symbols.contains("[m")) {
            return CellValue.Format.TIME;
        }
        if (symbols.contains("y") || symbols.contains("d") || symbols.contains("m")) {
            boolean yearless = symbols.contains("d") && !symbols.contains("y") && !symbols.contains("e");
            return yearless ? CellValue.Format.DAY_AND_MONTH : CellValue.Format.DATE;
        }
        return symbols.contains("%") ? CellValue.Format.PERCENT : CellValue.Format.PLAIN;
    }
}
