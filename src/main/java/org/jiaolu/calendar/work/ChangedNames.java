package org.jiaolu.calendar.work;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jiaolu.calendar.ChangedDate;
import org.jiaolu.calendar.Duty;
import org.jiaolu.model.Depot;

/**
 * Names the changed duties of each date. One that begins with a leg of the roster's R3-2, or else has one, is R3-2*;
 * the others are X1, X2 and so on, in order of departure.
 */
final class ChangedNames {

    private final Map<DatedDuty, Duty> named = new HashMap<>();

    /** @param duties all of one date */
    void give(List<DatedDuty> duties) {
        List<DatedDuty> changed = duties.stream()
                .filter(duty -> duty.duty().isChanged())
                .sorted(Comparator.comparingInt(duty -> duty.duty().departure()))
                .toList();
        Set<String> taken = new HashSet<>();
        int further = 0;
        for (DatedDuty duty : changed) {
            Optional<String> usual = duty.legs.stream()
                    .map(leg -> leg.duty)
                    .filter(Objects::nonNull)
                    .map(roster -> roster.name() + "*")
                    .filter(name -> !taken.contains(name))
                    .findFirst();
            String name = usual.isPresent() ? usual.get() : "X" + ++further;
            taken.add(name);
            Depot depot = duty.end().boundFor();
            named.put(
                    duty,
                    Duty.changed(name, duty.duty().type(), duty.duty().legs(), depot == null ? null : depot.name()));
        }
    }

    DatedDuty named(DatedDuty duty) {
        Duty changed = named.get(duty);
        return changed == null ? duty : duty.as(changed);
    }

    /** How the duties of a date differ from the roster's. */
    ChangedDate changes(List<Duty> usual, List<DatedDuty> duties) {
        Set<String> withdrawn = new LinkedHashSet<>();
        usual.forEach(duty -> withdrawn.add(duty.name()));
        duties.forEach(duty -> withdrawn.remove(duty.duty().name()));
        return new ChangedDate(
                withdrawn,
                duties.stream()
                        .map(named::get)
                        .filter(Objects::nonNull)
                        .sorted(Comparator.comparingInt(Duty::departure).thenComparing(Duty::name))
                        .toList());
    }
}
