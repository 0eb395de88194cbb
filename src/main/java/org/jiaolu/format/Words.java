package org.jiaolu.format;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Evens out the ways in which people type the same word. */
public final class Words {
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[|｜]");
    private static final String HEADER_NOISE = "_-.:*?#'’\"";
    private static final Set<String> NOTHING = Set.of("n/a", "na", "null", "none", "nan", "/", "\\", "无", "不限");

    private Words() {}

    /** Without outer spaces of any kind, and without characters that cannot be seen. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        // Some printed timetables pad their cells with the blank of Braille.
        return c <= ' ' || c == '\u2800' || Character.isSpaceChar(c) || isInvisible(c);
    }

    private static boolean isInvisible(char c) {
        return c > 0x7f && Character.getType(c) == Character.FORMAT;
    }

    /** Half-width and lower case, with single spaces. */
    public static String plain(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) <= ' ' || text.charAt(at) > '~') {
                return spaced(Normalizer.normalize(text, Normalizer.Form.NFKC), false)
                        .toLowerCase(Locale.ROOT);
            }
        }
        return text.toLowerCase(Locale.ROOT);
    }

    /** A name as it is kept: half-width letters and digits, single spaces, and no space between Chinese characters. */
    public static String name(String text) {
        char[] chars = text.toCharArray();
        for (int at = 0; at < chars.length; at++) {
            boolean fullWidth = chars[at] >= '！' && chars[at] <= '～';
            char half = (char) (chars[at] - '！' + '!');
            if (fullWidth && (Character.isLetterOrDigit(half) || half == '/' || half == '-')) {
                chars[at] = half;
            }
        }
        return spaced(Normalizer.normalize(new String(chars), Normalizer.Form.NFC), true);
    }

    private static String spaced(String text, boolean closeIdeographs) {
        StringBuilder kept = new StringBuilder(text.length());
        boolean gap = false;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (isSpace(c)) {
                gap |= !isInvisible(c);
                continue;
            }
            if (gap && !kept.isEmpty()) {
                boolean ideographs =
                        Character.isIdeographic(c) && Character.isIdeographic(kept.charAt(kept.length() - 1));
                kept.append(closeIdeographs && ideographs ? "" : " ");
            }
            kept.append(c);
            gap = false;
        }
        return kept.toString();
    }

    /** The form in which headers and names of sheets are compared: no case, spaces or punctuation. */
    public static String key(String text) {
        String plain = plain(text);
        StringBuilder kept = new StringBuilder(plain.length());
        for (int at = 0; at < plain.length(); at++) {
            char c = plain.charAt(at);
            if (c != ' ' && HEADER_NOISE.indexOf(c) < 0) {
                kept.append(c);
            }
        }
        return kept.toString();
    }

    /** The names of a list such as {@code CRH2|CRH380A}, each once. */
    public static List<String> list(String text) {
        return Arrays.stream(LIST_SEPARATOR.split(text, -1))
                .map(Words::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** Whether a cell is empty, or holds what people put in place of nothing: dashes, {@code n/a}, {@code 无}. */
    public static boolean meansNothing(String text) {
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (Character.getType(c) != Character.DASH_PUNCTUATION && c != '─' && c != ' ') {
                return text.length() <= 4 && NOTHING.contains(text.toLowerCase(Locale.ROOT));
            }
        }
        return true;
    }
}
