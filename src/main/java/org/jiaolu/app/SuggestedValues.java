package org.jiaolu.app;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.settings.ValueForm;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Nearest;

/** The values that a fault's remedy proposes for its cell, so that a front can offer to write them. */
public final class SuggestedValues {
    /**
     * The wordings by which readers propose a value. Taking it from the sentence means that what is offered is what
     * is said, and that a new fault which is worded so needs nothing more.
     */
    private static final Pattern PROPOSAL = Pattern.compile(
            "Did you mean (?:about )?(?![\\d:]+ to )(.+?)(?: km)?\\?(?: |$)"
                    + "|(?:next day, write|past midnight, write|write its arrival as|would arrive at about) ([\\d:]+)\\.");

    private SuggestedValues() {}

    /**
     * Each is the whole new text of the cell, the likeliest first.
     *
     * @param cell the text at the fault's place, of which the fault may have found only a part
     */
    public static List<String> of(Fault fault, String cell) {
        if (fault.found().isEmpty() || !cell.contains(fault.found())) {
            return List.of();
        }
        return PROPOSAL.matcher(fault.remedy().en())
                .results()
                .map(match -> Objects.requireNonNullElse(match.group(1), match.group(2)))
                .map(value -> written(cell, fault.found(), value))
                .filter(value -> !value.equals(cell))
                .distinct()
                .toList();
    }

    /** In a list such as CRH2|CRH38O, the value takes the place of the name that is most like it. */
    private static String written(String cell, String found, String value) {
        List<String> names = ValueForm.parts(found);
        String meant = names.size() == 1
                ? value
                : Nearest.name(value, names)
                        .map(slip -> String.join(
                                "|",
                                names.stream()
                                        .map(name -> name.equals(slip) ? value : name)
                                        .toList()))
                        .orElse(found);
        return cell.replaceFirst(
                "(?<![A-Za-z0-9])" + Pattern.quote(found) + "(?![A-Za-z0-9])", Matcher.quoteReplacement(meant));
    }
}
