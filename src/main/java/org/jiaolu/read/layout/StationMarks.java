package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jspecify.annotations.Nullable;

/**
 * Takes the marks of arrival and departure off the station names of a grid, as in "川口発" and "Leeds arr". Some marks
 * also end real names (南开, Terminal A), so they count only where the rest of the sheet shows that they are marks.
 */
final class StationMarks {
    /** A station's name, and which of its times the row holds where the label says so. */
    record Label(String name, @Nullable Field role) {}

    private record Marked(
            String name, String mark, @Nullable Field role, boolean certain) {}

    private static final Pattern MARK_AFTER = Pattern.compile("(?<name>.+?)[ (（\\[【]+(?<mark>\\p{L}{1,9})[.)）\\]】]*");
    private static final Pattern MARK_BEFORE = Pattern.compile("[(（\\[【]?(?<mark>\\p{L}{1,9})[ .:：)）\\]】]+(?<name>.+)");
    private static final Pattern JOINED = Pattern.compile("(?<name>.+?)(?<mark>[到出开発发開發][达達着点點车車发発發]|[到着发开發開発])");

    /** Joined marks that also end the names of real places. */
    private static final String ALSO_IN_NAMES = "发开發開";

    private final Map<String, Label> labels = new HashMap<>();

    StationMarks(OrientedSheet view, int column, Headers headers) {
        List<String> written = IntStream.rangeClosed(1, view.rows())
                .filter(row -> !view.cell(row, column).isCopy())
                .mapToObj(row -> view.text(row, column))
                .filter(text ->
                        CellPatterns.likeName(text) && headers.field(text).isEmpty())
                .toList();
        Map<String, Marked> marked = new HashMap<>();
        written.forEach(text -> split(text, headers).ifPresent(found -> marked.put(text, found)));
        Set<String> paired = pairedMarks(written, marked);
        List<Marked> known =
                marked.values().stream().filter(each -> each.role() != null).toList();
        boolean usual =
                known.size() > 1 && known.size() * 2 > Set.copyOf(written).size();
        boolean inUse = known.stream().anyMatch(each -> each.certain() || paired.contains(each.mark()));
        Set<String> elsewhere = known.stream().allMatch(Marked::certain) ? Set.of() : names(view);
        marked.forEach((text, each) -> {
            boolean joined = Character.isIdeographic(each.mark().charAt(0));
            boolean shown = usual
                    || (joined
                            && (elsewhere.contains(each.name())
                                    || (inUse && each.name().length() > 1)));
            boolean wholeName = joined && each.name().length() == 1 && !usual;
            if (each.certain() || (paired.contains(each.mark()) && !wholeName) || (each.role() != null && shown)) {
                labels.put(text, new Label(each.name(), each.role()));
            }
        });
    }

    Label of(String written) {
        return labels.getOrDefault(written, new Label(Words.name(written), null));
    }

    /** The name without a mark that is joined to it, for comparing with the names of other sheets. */
    static String withoutJoinedMark(String name) {
        Matcher joined = JOINED.matcher(name);
        return joined.matches() && joined.group("name").length() > 1 ? joined.group("name") : name;
    }

    private static Optional<Marked> split(String text, Headers headers) {
        List<Marked> readings = new ArrayList<>();
        for (Pattern form : List.of(MARK_AFTER, JOINED, MARK_BEFORE)) {
            Matcher match = form.matcher(text.replaceAll("[\\s\\h]+", " "));
            if (match.matches()) {
                String mark = match.group("mark");
                String name = Words.name(match.group("name"));
                Field role = GridRows.role(mark, headers).orElse(null);
                boolean bracketed = form == MARK_AFTER && text.matches(".*[)）\\]】]\\.?");
                // "南 开" is a name spaced out to the width of the others, and "Union Sta" a short one.
                boolean inNames = ALSO_IN_NAMES.contains(mark)
                        ? form == JOINED || name.length() == 1
                        : mark.matches("[A-Z]|[Ss]t[ad]|Leaves?");
                if (role != null || bracketed || mark.matches("[a-z]{2,4}|[A-Z][a-z]{1,3}")) {
                    readings.add(new Marked(name, mark, role, role != null && (bracketed || !inNames)));
                }
            }
        }
        return readings.stream()
                .filter(reading -> reading.role() != null)
                .findFirst()
                .or(() -> readings.stream()
                        .filter(reading -> mayBeUnknownMark(text, reading))
                        .findFirst());
    }

    /** Such as "an" and "Abf.", but not "East". */
    private static boolean mayBeUnknownMark(String text, Marked reading) {
        return Character.isLowerCase(reading.mark().charAt(0))
                || text.contains(reading.mark() + ".")
                || reading.mark().length() == 1;
    }

    /**
     * The marks that tell two neighbouring rows of one name apart. Marks in an unknown language count where one stands
     * on more stations than this one, as every origin has a departure.
     */
    private static Set<String> pairedMarks(List<String> written, Map<String, Marked> marked) {
        Map<String, Set<String>> stations = marked.values().stream()
                .collect(Collectors.groupingBy(Marked::mark, Collectors.mapping(Marked::name, Collectors.toSet())));
        Set<String> marks = new HashSet<>();
        for (int index = 1; index < written.size(); index++) {
            Marked upper = marked.get(written.get(index - 1));
            Marked lower = marked.get(written.get(index));
            if (upper != null
                    && lower != null
                    && upper.name().equals(lower.name())
                    && !upper.mark().equals(lower.mark())) {
                boolean letters = upper.mark().matches("[A-Z]");
                if ((upper.role() != null && lower.role() != null && !letters)
                        || stations.getOrDefault(upper.mark(), Set.of()).size() > 1
                        || stations.getOrDefault(lower.mark(), Set.of()).size() > 1) {
                    marks.addAll(List.of(upper.mark(), lower.mark()));
                }
            }
        }
        return marks;
    }

    private static Set<String> names(OrientedSheet view) {
        return IntStream.rangeClosed(1, view.sheet().rowCount())
                .boxed()
                .flatMap(row -> view.sheet().filled(row).stream())
                .filter(cell -> !CellPatterns.hasDigit(cell))
                .map(cell -> Words.name(cell.text()))
                .collect(Collectors.toSet());
    }
}
