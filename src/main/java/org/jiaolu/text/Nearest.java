package org.jiaolu.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that a misspelt one was meant to be. Case and a flag's leading dashes make no difference. */
public final class Nearest {
    private static final int MOST_SLIPS = 3;
    private static final String COMPASS_OR_DIGIT = "(?i)[东東南西北]$| (north|south|east|west|central)$|\\d";

    /**
     * How near a name that could stand as it is must be to another to be taken for a slip of the finger. A slip can get
     * an input refused, so each kind of name has the limit that its true neighbours allow.
     */
    public enum Slip {
        /** Short headers that differ by a letter, such as 车型 and 车号, are different words. */
        HEADER,
        /** 上海南 is no slip for 上海 or 上海西, nor is S12 for S13. */
        STATION,
        /** Types differ in their last letters: CRH380 and CRH380AL. */
        TYPE;

        public Optional<String> of(String typed, Collection<String> known) {
            return closest(
                    typed, known.stream().filter(name -> allows(typed, name)).toList());
        }

        private boolean allows(String typed, String name) {
            if (Math.abs(typed.length() - name.length()) > MOST_SLIPS) {
                return false;
            }
            int edits = edits(typed, name);
            return switch (this) {
                case HEADER -> typed.length() >= 4 && edits <= Math.min(MOST_SLIPS, typed.length() / 4);
                case STATION ->
                    Math.min(typed.length(), name.length()) > 1
                            && edits > 0
                            && edits <= (typed.length() >= 6 ? 2 : 1)
                            && !name.replaceAll(COMPASS_OR_DIGIT, "").equals(typed.replaceAll(COMPASS_OR_DIGIT, ""));
                case TYPE -> edits <= 2 && edits < Math.max(typed.length(), name.length());
            };
        }
    }

    private Nearest() {}

    /** For a name that is surely wrong, the closest of those that begin with it or are at least half the same. */
    public static Optional<String> name(String misspelt, Collection<String> known) {
        String typed = bare(misspelt);
        return closest(
                typed,
                known.stream()
                        .filter(name -> (typed.length() > 1 && bare(name).startsWith(typed))
                                || 2 * edits(typed, name)
                                        <= Math.max(typed.length(), bare(name).length()))
                        .toList());
    }

    /** "Did you mean …?", or {@code otherwise} where no name is near. */
    public static Text hint(String misspelt, Collection<String> known, Text otherwise) {
        return name(misspelt, known).map(Nearest::didYouMean).orElse(otherwise);
    }

    /** @param name a string or a {@link Text} */
    public static Text didYouMean(Object name) {
        return Text.of("Did you mean {0}?", "是否应为 {0}？", name);
    }

    public static Text didYouMean(String name, Text ifNot) {
        return Text.of("{0} {1}", "{0}{1}", didYouMean(name), ifNot);
    }

    private static Optional<String> closest(String typed, Collection<String> known) {
        return known.stream().min(Comparator.comparingInt(name -> edits(typed, name)));
    }

    private static int edits(String a, String b) {
        return LevenshteinDistance.getDefaultInstance().apply(bare(a), bare(b));
    }

    private static String bare(String name) {
        return StringUtils.stripStart(name, "-").toLowerCase(Locale.ROOT);
    }
}
