package org.jiaolu.assess;

import java.util.List;
import java.util.Objects;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;

/** Each train is worked by exactly its units, of one type that it allows, and a unit keeps its type. */
final class CoverageRules {
    private CoverageRules() {}

    static void check(Scenario scenario, Plan plan, List<Rotation> judged, boolean whole, List<Violation> found) {
        List<Train> trains = scenario.trains();
        int[] workers = new int[trains.size()];
        Rotation[] firstWorker = new Rotation[trains.size()];
        for (Rotation rotation : judged) {
            checkType(scenario, rotation, plan.next(rotation), found);
            for (Leg leg : rotation.legs()) {
                Train train = leg.train();
                if (train == null) {
                    continue;
                }
                int index = scenario.timetable().indexOf(train);
                if (index < 0 || !leg.equals(Leg.of(leg.day(), train))) {
                    Text message = Text.of(
                            "{0}: {1} is not in the timetable.", "{0}：时刻表中没有 {1}。", rotation.id(), train.number());
                    found.add(new Violation(Kind.COVERAGE, rotation.id(), List.of(train), "", 1, 0, message));
                    continue;
                }
                if (workers[index]++ == 0) {
                    firstWorker[index] = rotation;
                }
                checkTrainType(train, rotation, firstWorker[index], found);
            }
        }
        for (int i = 0; i < workers.length; i++) {
            Train train = trains.get(i);
            if ((whole || workers[i] > 0) && workers[i] != train.units()) {
                Text message = wrongCount(scenario.timetable().label(train), workers[i], train.units());
                String rotation = workers[i] == 0 ? null : firstWorker[i].id();
                found.add(
                        new Violation(Kind.COVERAGE, rotation, List.of(train), "", workers[i], train.units(), message));
            }
        }
    }

    private static Text wrongCount(String train, int workers, int needed) {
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

    private static void checkType(Scenario scenario, Rotation rotation, Rotation next, List<Violation> found) {
        String type = rotation.type();
        if (!scenario.typeNames().isEmpty()
                && (type == null || !scenario.typeNames().contains(type))) {
            Text message = Text.of(
                    "{0}: type {1} is not one of {2}.",
                    "{0}：车型 {1} 不在 {2} 之列。", rotation.id(), Legs.orNone(type), scenario.typeNames());
            found.add(new Violation(Kind.TRAIN_TYPE, rotation.id(), List.of(), "", 0, 0, message));
        }
        if (!Objects.equals(type, next.type())) {
            Text message = Text.of(
                    "{0} is of type {1}, but {2}, which follows it, is of type {3}.",
                    "{0} 的车型为 {1}，但后续交路 {2} 的车型为 {3}。",
                    rotation.id(),
                    Legs.orNone(type),
                    next.id(),
                    Legs.orNone(next.type()));
            List<Train> trains = Legs.trains(rotation.last(), next.first());
            found.add(new Violation(Kind.NEXT_TYPE, rotation.id(), trains, "", 0, 0, message));
        }
    }

    private static void checkTrainType(Train train, Rotation rotation, Rotation partner, List<Violation> found) {
        Text message;
        if (!train.allows(rotation.type())) {
            message = Text.of(
                    "{0}: {1} takes type {2}, not {3}.",
                    "{0}：{1} 须由 {2} 担当，不能用 {3}。",
                    rotation.id(),
                    train.number(),
                    train.types(),
                    Legs.orNone(rotation.type()));
        } else if (!Objects.equals(rotation.type(), partner.type())) {
            message = Text.of(
                    "{0}: {1} couples type {2} with type {3}.",
                    "{0}：{1} 由 {2} 与 {3} 两种车型重联。",
                    rotation.id(),
                    train.number(),
                    Legs.orNone(rotation.type()),
                    Legs.orNone(partner.type()));
        } else {
            return;
        }
        String type = Objects.requireNonNullElse(rotation.type(), "");
        found.add(new Violation(Kind.TRAIN_TYPE, rotation.id(), List.of(train), type, 0, 0, message));
    }
}
