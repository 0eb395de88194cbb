package org.jiaolu.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** How train numbers compare, and what the parts of a number that changes on the way are. */
public final class TrainNumbers {
    private TrainNumbers() {}

    /** The form in which numbers are compared: half-width, upper case, no spaces. */
    public static String key(String number) {
        for (int at = 0; at < number.length(); at++) {
            if (number.charAt(at) <= ' ' || number.charAt(at) > '~') {
                return Normalizer.normalize(number, Normalizer.Form.NFKC)
                        .replaceAll("\\s", "")
                        .toUpperCase(Locale.ROOT);
            }
        }
        return number.toUpperCase(Locale.ROOT);
    }

    /** {@code D3357/60} gives D3357 and D3360: a part that is only digits replaces the end of the part before it. */
    public static List<String> parts(String number) {
        List<String> parts = new ArrayList<>();
        String previous = "";
        for (String part : key(number).split("/", -1)) {
            if (!part.isEmpty()) {
                boolean digits = part.chars().allMatch(Character::isDigit);
                previous = digits ? stem(previous, part.length()) + part : part;
                parts.add(previous);
            }
        }
        return parts;
    }

    private static String stem(String number, int digitsDropped) {
        int end = number.length();
        while (end > 0 && number.length() - end < digitsDropped && Character.isDigit(number.charAt(end - 1))) {
            end--;
        }
        return number.substring(0, end);
    }
}
