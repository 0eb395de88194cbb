package org.jiaolu.diagram;

/** Keeps users' text as text in XML. */
public final class Markup {
    private static final char REPLACEMENT = 0xFFFD;

    private Markup() {}

    /** Fit for an element's content or a quoted attribute. Characters that XML cannot hold become U+FFFD. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length() + 8);
        int at = 0;
        while (at < text.length()) {
            int letter = text.codePointAt(at);
            at += Character.charCount(letter);
            switch (letter) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.appendCodePoint(allowed(letter) ? letter : REPLACEMENT);
            }
        }
        return escaped.toString();
    }

    /** Whether XML can hold this code point and give it back unchanged. */
    public static boolean allowed(int letter) {
        if (letter < ' ') {
            return letter == '\t' || letter == '\n';
        }
        return letter < Character.MIN_SURROGATE
                || (letter > Character.MAX_SURROGATE && letter <= REPLACEMENT)
                || Character.isSupplementaryCodePoint(letter);
    }
}
