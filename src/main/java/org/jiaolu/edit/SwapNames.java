package org.jiaolu.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jiaolu.chains.TrainFaults;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Finds the units that two train names on a command line mean. */
final class SwapNames {
    private SwapNames() {}

    /** Every swap that they may mean, those between two rotations first. */
    static List<Swap> resolve(Timetable timetable, Plan plan, String firstName, String secondName) {
        List<Fault> faults = new ArrayList<>();
        List<LegRef> first = units(timetable, plan, firstName, faults);
        List<LegRef> second = units(timetable, plan, secondName, faults);
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        boolean bothUnits = first.size() == 2 && second.size() == 2;
        return first.stream()
                .flatMap(one -> second.stream().map(other -> new Swap(one, other, bothUnits, false)))
                .sorted(Comparator.comparing(
                        swap -> swap.first().rotation().equals(swap.second().rotation())))
                .toList();
    }

    private static List<LegRef> units(Timetable timetable, Plan plan, String given, List<Fault> faults) {
        boolean oneUnit = timetable.find(given).isEmpty() && (given.endsWith("#1") || given.endsWith("#2"));
        String name = oneUnit ? given.substring(0, given.length() - 2) : given;
        List<Train> trains = timetable.find(name);
        if (trains.size() != 1) {
            faults.add(
                    trains.isEmpty()
                            ? TrainFaults.unknown(timetable, name, Place.NOWHERE, true)
                            : TrainFaults.ambiguous(timetable, name, trains, Place.NOWHERE));
            return List.of();
        }
        List<LegRef> units = LegRef.of(plan, trains.get(0));
        int wanted = oneUnit && given.endsWith("#2") ? 2 : 1;
        if (units.size() < wanted) {
            Text problem = Text.of("{0} unit(s) of the plan work this train.", "方案中有 {0} 组动车组担当该车次。", units.size());
            faults.add(new Fault(Place.NOWHERE, given, problem, Text.EMPTY));
            return List.of();
        }
        return oneUnit ? units.subList(wanted - 1, wanted) : units;
    }
}
