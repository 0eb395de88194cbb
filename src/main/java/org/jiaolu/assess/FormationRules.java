package org.jiaolu.assess;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.Formations;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.model.UnitBuild;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** A train has as many units as it may, with the seats that it needs and no more cars than it can take. */
public final class FormationRules {

    private record Finding(Kind kind, int figure, int limit, Text message) {}

    private FormationRules() {}

    static void check(Scenario scenario, TrainRun run, List<Rotation> workers, List<Violation> found) {
        Train train = run.train();
        if (workers.size() == train.units() && train.needs().equals(FormationNeeds.NONE)) {
            return;
        }
        List<@Nullable String> types = new ArrayList<>();
        workers.forEach(rotation -> types.add(rotation.type()));
        Text name = scenario.period().onDay(scenario.timetable().label(train), run.day());
        String rotation = workers.isEmpty() ? null : workers.get(0).id();
        for (Finding fault : findings(scenario, train, name, types)) {
            found.add(new Violation(
                    fault.kind(), rotation, List.of(train), "", fault.figure(), fault.limit(), fault.message()));
        }
    }

    /** All that is wrong with units of these types working a train together, which has this name. */
    public static List<Text> faults(Scenario scenario, Train train, Text name, List<@Nullable String> types) {
        List<Text> faults = new ArrayList<>();
        findings(scenario, train, name, types).forEach(fault -> faults.add(fault.message()));
        for (int i = 0; i < types.size(); i++) {
            String type = types.get(i);
            if (!train.allows(type)) {
                faults.add(Text.of(
                        "{0} takes type {1}, not {2}.",
                        "{0} 须由 {1} 担当，不能用 {2}。", name, train.types(), Legs.orNone(type)));
            } else if (types.subList(0, i).stream()
                    .anyMatch(other -> !scenario.formations().couple(type, other))) {
                faults.add(Text.of(
                        "{0} has type {1} with one that it cannot be coupled to.",
                        "{0} 中的 {1} 与不能重联的车型编在一起。", name, Legs.orNone(type)));
            }
        }
        return faults;
    }

    private static List<Finding> findings(Scenario scenario, Train train, Text name, List<@Nullable String> types) {
        List<Finding> found = new ArrayList<>(0);
        Formations formations = scenario.formations();
        int most = formations.mostUnits(train);
        if (types.size() < train.units() || types.size() > most) {
            Text needed = most == train.units()
                    ? Text.verbatim("" + most)
                    : Text.of("{0} to {1}", "{0} 至 {1}", train.units(), most);
            int limit = types.size() > most ? most : train.units();
            found.add(new Finding(Kind.COVERAGE, types.size(), limit, wrongCount(name, types.size(), needed)));
        }
        if (types.isEmpty() || train.needs().equals(FormationNeeds.NONE)) {
            return found;
        }
        if (formations.seatsCount()) {
            FormationNeeds needs = train.needs();
            checkSeats(name, formations.total(types, UnitBuild::seats), needs.seats(), Text.of("seats", "座席"), found);
            checkSeats(
                    name,
                    formations.total(types, UnitBuild::seatsFirst),
                    needs.seatsFirst(),
                    Text.of("first-class seats", "一等座"),
                    found);
        }
        int cars = formations.total(types, UnitBuild::cars);
        Integer maxCars = train.needs().maxCars();
        if (maxCars != null && cars > maxCars) {
            Text message =
                    Text.of("{0} has {1} cars; the limit is {2}.", "{0} 编组 {1} 辆，上限为 {2} 辆。", name, cars, maxCars);
            found.add(new Finding(Kind.CARS, cars, maxCars, message));
        }
        return found;
    }

    private static void checkSeats(Text name, int seats, @Nullable Integer needed, Text what, List<Finding> found) {
        if (needed != null && seats < needed) {
            Text message =
                    Text.of("{0} has {1} {2} and needs {3}.", "{0} 有{2} {1} 个，需要 {3} 个。", name, seats, what, needed);
            found.add(new Finding(Kind.SEATS, seats, needed, message));
        }
    }

    private static Text wrongCount(Text train, int workers, Text needed) {
        if (workers == 0) {
            return Text.of("No unit works {0}.", "{0} 没有动车组担当。", train);
        }
        return Text.of(
                workers == 1 ? "{0} is worked by 1 unit and needs {2}." : "{0} is worked by {1} units and needs {2}.",
                "{0} 由 {1} 组动车组担当，应为 {2} 组。",
                train,
                workers,
                needed);
    }
}
