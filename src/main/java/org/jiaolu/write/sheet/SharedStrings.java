package org.jiaolu.write.sheet;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jiaolu.diagram.Markup;

/** The texts of a workbook, each kept once. */
final class SharedStrings {
    private static final int LONGEST_IN_A_CELL = 32_767;
    private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x\\p{XDigit}{4})");

    private final Map<String, Integer> indexes = new LinkedHashMap<>();

    int indexOf(String text) {
        return indexes.computeIfAbsent(text, unused -> indexes.size());
    }

    CharSequence xml() {
        StringBuilder xml = new StringBuilder("<sst xmlns=\"" + Archive.SPREADSHEET + "\">");
        for (String text : indexes.keySet()) {
            String fitting =
                    text.length() > LONGEST_IN_A_CELL ? BookWriter.shortened(text, LONGEST_IN_A_CELL - 1) + "…" : text;
            xml.append("<si><t xml:space=\"preserve\">").append(escape(fitting)).append("</t></si>");
        }
        return xml.append("</sst>");
    }

    /** Excel spells what XML cannot hold as {@code _x000D_}, so text that looks like that is escaped in turn. */
    private static String escape(String text) {
        String guarded = text.contains("_x") ? LOOKS_ESCAPED.matcher(text).replaceAll("_x005F_") : text;
        StringBuilder spelt = new StringBuilder(guarded.length());
        int at = 0;
        while (at < guarded.length()) {
            int letter = guarded.codePointAt(at);
            at += Character.charCount(letter);
            if (Markup.allowed(letter)) {
                spelt.appendCodePoint(letter);
            } else {
                spelt.append("_x")
                        .append(HexFormat.of().withUpperCase().toHexDigits((char) letter))
                        .append('_');
            }
        }
        return Markup.escape(spelt.toString());
    }
}
