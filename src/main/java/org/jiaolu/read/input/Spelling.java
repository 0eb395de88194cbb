package org.jiaolu.read.input;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jiaolu.text.Text;

/** Tells a slip of the finger from a different name. */
final class Spelling {
    private static final String COMPASS = "(?i)[东東南西北]$| (north|south|east|west|central)$|\\d";

    private Spelling() {}

    /** The known name that this is a slip for. 上海南 is none for 上海 or 上海西, nor is S12 for S13. */
    static Optional<String> slipFor(String name, Collection<String> known) {
        LevenshteinDistance within = new LevenshteinDistance(name.length() >= 6 ? 2 : 1);
        return known.stream()
                .filter(other -> Math.min(name.length(), other.length()) > 1)
                .filter(other -> within.apply(name.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT)) > 0)
                .filter(other -> !other.replaceAll(COMPASS, "").equals(name.replaceAll(COMPASS, "")))
                .findFirst();
    }

    static Text didYouMean(String name, Text otherwise) {
        return Text.of("Did you mean {0}? {1}", "是否应为 {0}？{1}", name, otherwise);
    }
}
