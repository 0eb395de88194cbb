package org.jiaolu.write.sheet;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Markup;

/** Numbers the styles that a workbook's cells use, and writes them. */
final class Styles {
    private static final int BUILT_IN_TEXT_FORMAT = 49;
    private static final int FIRST_OWN_FORMAT = 164;
    private static final int RESERVED_FILLS = 2;

    private final Map<Style, Integer> styles = new LinkedHashMap<>(Map.of(Style.PLAIN, 0));
    private final Map<String, Integer> formats = new LinkedHashMap<>();
    private final Map<Style.Font, Integer> fonts = new LinkedHashMap<>();
    private final Map<Integer, Integer> fills = new LinkedHashMap<>();

    int indexOf(Style style) {
        return indexIn(styles, style);
    }

    CharSequence xml() {
        StringBuilder cellFormats = new StringBuilder();
        styles.keySet().forEach(style -> cellFormat(cellFormats, style));
        StringBuilder xml = new StringBuilder("<styleSheet xmlns=\"" + Archive.SPREADSHEET + "\">");
        numberFormats(xml);
        fonts(xml);
        fills(xml);
        borders(xml);
        return xml.append("<cellStyleXfs count=\"1\"><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/>")
                .append("</cellStyleXfs><cellXfs count=\"")
                .append(styles.size())
                .append("\">")
                .append(cellFormats)
                .append("</cellXfs><cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/>")
                .append("</cellStyles></styleSheet>");
    }

    private void cellFormat(StringBuilder xml, Style style) {
        int format =
                switch (style.format()) {
                    case Style.GENERAL -> 0;
                    case Style.TEXT -> BUILT_IN_TEXT_FORMAT;
                    default -> FIRST_OWN_FORMAT + indexIn(formats, style.format());
                };
        xml.append("<xf numFmtId=\"")
                .append(format)
                .append("\" fontId=\"")
                .append(indexIn(fonts, style.font()))
                .append("\" fillId=\"")
                .append(style.fill() == Style.NO_FILL ? 0 : RESERVED_FILLS + indexIn(fills, style.fill()))
                .append("\" borderId=\"")
                .append(style.ruled() ? 1 : 0)
                .append("\" xfId=\"0\" applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\" applyBorder=\"1\"")
                .append(" applyAlignment=\"1\"><alignment vertical=\"center\"")
                .append(
                        switch (style.align()) {
                            case GENERAL -> "";
                            case LEFT -> " horizontal=\"left\"";
                            case CENTER -> " horizontal=\"center\"";
                            case RIGHT -> " horizontal=\"right\" indent=\"1\"";
                            case UPRIGHT -> " horizontal=\"center\" textRotation=\"90\"";
                        })
                .append(style.wrapped() ? " wrapText=\"1\"/></xf>" : "/></xf>");
    }

    private void numberFormats(StringBuilder xml) {
        if (formats.isEmpty()) {
            return;
        }
        xml.append("<numFmts count=\"").append(formats.size()).append("\">");
        formats.forEach((format, index) -> xml.append("<numFmt numFmtId=\"")
                .append(FIRST_OWN_FORMAT + index)
                .append("\" formatCode=\"")
                .append(Markup.escape(format))
                .append("\"/>"));
        xml.append("</numFmts>");
    }

    private void fonts(StringBuilder xml) {
        xml.append("<fonts count=\"").append(fonts.size()).append("\">");
        for (Style.Font font : fonts.keySet()) {
            xml.append(font.bold() ? "<font><b/><sz val=\"" : "<font><sz val=\"")
                    .append(font.points())
                    .append("\"/><color rgb=\"FF")
                    .append(Colours.hex(font.colour()))
                    .append("\"/><name val=\"Arial\"/><family val=\"2\"/></font>");
        }
        xml.append("</fonts>");
    }

    private void fills(StringBuilder xml) {
        xml.append("<fills count=\"")
                .append(RESERVED_FILLS + fills.size())
                .append("\"><fill><patternFill patternType=\"none\"/></fill>")
                .append("<fill><patternFill patternType=\"gray125\"/></fill>");
        for (int fill : fills.keySet()) {
            xml.append("<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FF")
                    .append(Colours.hex(fill))
                    .append("\"/><bgColor indexed=\"64\"/></patternFill></fill>");
        }
        xml.append("</fills>");
    }

    private static void borders(StringBuilder xml) {
        xml.append("<borders count=\"2\"><border><left/><right/><top/><bottom/><diagonal/></border><border>");
        for (String side : new String[] {"left", "right", "top", "bottom"}) {
            xml.append('<')
                    .append(side)
                    .append(" style=\"thin\"><color rgb=\"FF")
                    .append(Colours.hex(Colours.RULE))
                    .append("\"/></")
                    .append(side)
                    .append('>');
        }
        xml.append("<diagonal/></border></borders>");
    }

    private static <T> int indexIn(Map<T, Integer> numbered, T item) {
        return numbered.computeIfAbsent(item, unused -> numbered.size());
    }
}
