package org.jiaolu.format;

import java.util.regex.Pattern;

/** Keeps Excel from running a CSV field as a formula. */
public final class CsvGuard {
    private static final Pattern FORMULA_LIKE = Pattern.compile("'*+[=+\\-@＝＋－＠]");
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?");

    private CsvGuard() {}

    public static String guarded(String text) {
        boolean risky = FORMULA_LIKE.matcher(Words.trim(text)).lookingAt()
                && !NEGATIVE_NUMBER.matcher(text).matches();
        return risky ? "'" + Words.trim(text) : text;
    }

    /** Takes off our apostrophe, and the {@code ="0620"} with which other programs keep leading zeros. */
    public static String unguarded(String text) {
        if (text.startsWith("'") && FORMULA_LIKE.matcher(text).lookingAt()) {
            return text.substring(1);
        }
        boolean wrapped = text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1;
        return wrapped ? text.substring(2, text.length() - 1) : text;
    }
}
