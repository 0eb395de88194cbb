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
final class FormationRules {
    private FormationRules() {}

    static void check(Scenario scenario, TrainRun run, List<Rotation> workers, List<Violation> found) {
        Train train = run.train();
        Formations formations = scenario.formations();
        int most = formations.mostUnits(train);
        if (workers.size() < train.units() || workers.size() > most) {
            Text needed = most == train.units()
                    ? Text.verbatim("" + most)
                    : Text.of("{0} to {1}", "{0} 至 {1}", train.units(), most);
            Text message = wrongCount(name(scenario, run), workers.size(), needed);
            found.add(violation(
                    Kind.COVERAGE,
                    train,
                    workers,
                    workers.size(),
                    workers.size() > most ? most : train.units(),
                    message));
        }
        if (workers.isEmpty() || train.needs().equals(FormationNeeds.NONE)) {
            return;
        }
        List<@Nullable String> types = new ArrayList<>();
        workers.forEach(rotation -> types.add(rotation.type()));
        if (formations.seatsCount()) {
            checkSeats(
                    scenario,
                    run,
                    workers,
                    formations.total(types, UnitBuild::seats),
                    train.needs().seats(),
                    Text.of("seats", "座席"),
                    found);
            checkSeats(
                    scenario,
                    run,
                    workers,
                    formations.total(types, UnitBuild::seatsFirst),
                    train.needs().seatsFirst(),
                    Text.of("first-class seats", "一等座"),
                    found);
        }
        int cars = formations.total(types, UnitBuild::cars);
        Integer maxCars = train.needs().maxCars();
        if (maxCars != null && cars > maxCars) {
            Text message = Text.of(
                    "{0} has {1} cars; the limit is {2}.",
                    "{0} 编组 {1} 辆，上限为 {2} 辆。", name(scenario, run), cars, maxCars);
            found.add(violation(Kind.CARS, train, workers, cars, maxCars, message));
        }
    }

    private static void checkSeats(
            Scenario scenario,
            TrainRun run,
            List<Rotation> workers,
            int seats,
            @Nullable Integer needed,
            Text what,
            List<Violation> found) {
        if (needed != null && seats < needed) {
            Text message = Text.of(
                    "{0} has {1} {2} and needs {3}.",
                    "{0} 有{2} {1} 个，需要 {3} 个。", name(scenario, run), seats, what, needed);
            found.add(violation(Kind.SEATS, run.train(), workers, seats, needed, message));
        }
    }

    private static Text name(Scenario scenario, TrainRun run) {
        return scenario.period().onDay(scenario.timetable().label(run.train()), run.day());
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

    private static Violation violation(
            Kind kind, Train train, List<Rotation> workers, int figure, int limit, Text message) {
        return new Violation(
                kind, workers.isEmpty() ? null : workers.get(0).id(), List.of(train), "", figure, limit, message);
    }
}
