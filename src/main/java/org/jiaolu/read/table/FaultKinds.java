package org.jiaolu.read.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Gathers faults of one kind, so that a thousand of them neither bury the others nor hide their common cause. */
public final class FaultKinds {
    private static final int MOST_OF_A_KIND = 10;
    private static final int SHOWN = 3;
    private static final int MOST_CELLS_NAMED = 40;

    /** What differs between faults of one kind: the train in front, quotations, figures and names. */
    private static final Pattern PARTICULARS =
            Pattern.compile("^[^:]*: (?=\\p{Lu})|\"[^\"]*\"|(?<= )\\p{Lu}\\S*|\\S*[\\d\\P{ASCII}]\\S*|\\s");

    private FaultKinds() {}

    /**
     * The faults in their order, but that a kind with many comes first, the largest foremost, as a few examples and one
     * fault that says where the rest are.
     */
    public static List<Fault> gather(List<Fault> faults) {
        Map<List<String>, List<Fault>> kinds = new LinkedHashMap<>();
        List<Fault> distinct = faults.stream().distinct().toList();
        distinct.forEach(fault ->
                kinds.computeIfAbsent(kind(fault), unused -> new ArrayList<>()).add(fault));
        List<Fault> gathered = new ArrayList<>();
        Set<Fault> covered = new HashSet<>();
        kinds.values().stream()
                .filter(kind -> kind.size() > MOST_OF_A_KIND)
                .sorted(Comparator.comparingInt(kind -> -kind.size()))
                .forEach(kind -> {
                    gathered.addAll(kind.subList(0, SHOWN));
                    gathered.add(rest(kind.subList(SHOWN, kind.size())));
                    covered.addAll(kind);
                });
        distinct.stream().filter(fault -> !covered.contains(fault)).forEach(gathered::add);
        return gathered;
    }

    private static List<String> kind(Fault fault) {
        return List.of(
                fault.place().file(), PARTICULARS.matcher(fault.problem().en()).replaceAll(""));
    }

    private static Fault rest(List<Fault> faults) {
        Place first = faults.get(0).place();
        List<String> cells = faults.stream()
                .limit(MOST_CELLS_NAMED)
                .map(Fault::place)
                .map(place -> (place.sheet().equals(first.sheet()) ? "" : place.sheet() + "!") + place.cell())
                .toList();
        return new Fault(
                new Place(first.file(), first.sheet(), 0, 0),
                "",
                Text.of(
                        "{0} more cells have the same fault: {1}{2}",
                        "另有 {0} 个单元格存在同类问题：{1}{2}",
                        faults.size(),
                        cells,
                        faults.size() > cells.size() ? Text.of(" …", "……") : Text.of(".", "。")),
                Text.of(
                        "So many usually have one cause, such as a column taken for another, or another way of writing.",
                        "同类问题较多时通常出于同一原因，如认错了列，或采用了别的写法。"));
    }
}
