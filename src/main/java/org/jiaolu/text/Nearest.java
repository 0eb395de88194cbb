package org.jiaolu.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that a misspelt one was meant to be. */
public final class Nearest {
    private Nearest() {}

    /** The known name that is fewest edits away, unless even that one has nothing in common with it. */
    public static Optional<String> name(String misspelt, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingInt(name -> edits(misspelt, name)))
                .filter(name -> edits(misspelt, name) < Math.max(misspelt.length(), name.length()));
    }

    /** "Did you mean …?", or {@code otherwise} where no name is near. */
    public static Text hint(String misspelt, Collection<String> known, Text otherwise) {
        return name(misspelt, known)
                .map(name -> Text.of("Did you mean {0}?", "是否应为 {0}？", name))
                .orElse(otherwise);
    }

    private static int edits(String a, String b) {
        return LevenshteinDistance.getDefaultInstance().apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
    }
}
