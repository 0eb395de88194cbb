package org.jiaolu.read.table;

import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.jspecify.annotations.Nullable;

/** Tells times, dates and percentages from plain numbers by a cell's number format. */
final class NumberFormats {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|g/通用格式");

    private NumberFormats() {}

    /** The format of this id, where {@code code} is null unless the workbook defines it. */
    static CellValue.Format of(int id, @Nullable String code) {
        if (code == null || code.startsWith("reserved")) {
            // East Asian versions of Excel have built-in formats of their own, such as h"时"mm"分".
            if ((id >= 32 && id <= 35) || id == 55 || id == 56) {
                return CellValue.Format.TIME;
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
            return CellValue.Format.DATE;
        }
        return symbols.contains("%") ? CellValue.Format.PERCENT : CellValue.Format.PLAIN;
    }
}
