package org.jiaolu.read.calendar;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jiaolu.read.table.Cell;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Text;

/** Finds the unit that a cell names, whatever its case and width where that leaves no doubt. */
final class UnitNames {

    private final List<String> names;
    private final Set<String> exact;
    private final Map<String, Optional<String>> folded = new HashMap<>();

    UnitNames(List<String> names) {
        this.names = names;
        exact = new HashSet<>(names);
        names.forEach(
                name -> folded.merge(EntryReader.fold(name), Optional.of(name), (one, other) -> Optional.empty()));
    }

    Optional<String> find(String typed) {
        return exact.contains(typed)
                ? Optional.of(typed)
                : folded.getOrDefault(EntryReader.fold(typed), Optional.empty());
    }

    Fault unknown(Cell cell, String typed) {
        Text add = Text.of("For a new unit, add a row to the units sheet.", "如为新增动车组，请在“动车组”表中增加一行。");
        return cell.fault(
                Text.of("The units sheet has no such unit.", "“动车组”表中没有此动车组。"),
                Text.of(
                        "{0} {1}",
                        "{0}{1}", Nearest.hint(typed, names, Text.of("Name one that it has.", "请填写表中已有的动车组。")), add));
    }
}
