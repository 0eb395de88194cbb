package org.jiaolu.read.table;

import static org.jiaolu.read.table.DamagedDataException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** The shared strings of an .xlsx file, without the phonetic guides that East Asian versions of Excel add. */
final class XlsxStrings extends DefaultHandler {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final List<CellValue> values = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private boolean inText;
    private boolean inGuide;

    CellValue get(int index) {
        require(index >= 0 && index < values.size(), "no such shared string");
        return values.get(index);
    }

    /** The text as typed: the file writes control characters as {@code _x000D_}. */
    static CellValue unescaped(String text) {
        if (!text.contains("_x")) {
            return CellValue.text(text);
        }
        return CellValue.text(ESCAPE.matcher(text)
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16)))));
    }

    @Override
    public void startElement(String uri, String element, String qualified, Attributes attributes) {
        inGuide |= element.equals("rPh");
        inText = element.equals("t") && !inGuide;
    }

    @Override
    public void characters(char[] chars, int start, int length) {
        if (inText) {
            text.append(chars, start, length);
        }
    }

    @Override
    public void endElement(String uri, String element, String qualified) {
        inText = false;
        inGuide &= !element.equals("rPh");
        if (element.equals("si")) {
            values.add(unescaped(text.toString()));
            text.setLength(0);
        }
    }
}
