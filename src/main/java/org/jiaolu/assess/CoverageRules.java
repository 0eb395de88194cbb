package org.jiaolu.assess;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.text.Text;
import org.jiaolu.text.Weekdays;

/** Each train is worked on just its days, by types that it allows and that couple, and a unit keeps its type. */
final class CoverageRules {
    private CoverageRules() {}

    static void check(
            Scenario scenario,
            Plan plan,
            List<Rotation> judged,
            Workings workings,
            boolean whole,
            List<Violation> found) {
        for (Rotation rotation : judged) {
            checkType(scenario, rotation, plan.next(rotation), found);
            checkWeekday(scenario.period(), rotation, plan.next(rotation), found);
            for (Leg leg : rotation.legs()) {
                TrainRun run = rotation.run(scenario.period(), leg);
                if (run != null) {
                    checkLeg(scenario, rotation, leg, run, workings, found);
                }
            }
        }
        for (TrainRun run : whole ? scenario.runs() : workings.runs()) {
            if (isDue(scenario, run)) {
                FormationRules.check(scenario, run, workings.rotations(run), found);
            }
        }
    }

    private static boolean isDue(Scenario scenario, TrainRun run) {
        return scenario.timetable().indexOf(run.train()) >= 0
                && scenario.service().runs(run.train(), run.day());
    }

    private static void checkLeg(
            Scenario scenario, Rotation rotation, Leg leg, TrainRun run, Workings workings, List<Violation> found) {
        Train train = run.train();
        if (isDue(scenario, run) && leg.equals(Leg.of(leg.day(), train))) {
            checkTrainType(scenario, train, rotation, workings.rotations(run), found);
            return;
        }
        Text message = Text.of(
                "{0}: {1} is not in the timetable.",
                "{0}：时刻表中没有 {1}。", rotation.id(), scenario.period().onDay(train.number(), run.day()));
        found.add(new Violation(Kind.COVERAGE, rotation.id(), List.of(train), "", 1, 0, message));
    }

    private static void checkWeekday(PlanPeriod period, Rotation rotation, Rotation next, List<Violation> found) {
        int reached = rotation.periodDay(period, rotation.days() + 1);
        if (reached != period.wrap(next.firstDay())) {
            Text message = Text.of(
                    "{0} leads to {1}, but {2}, which follows it, starts on {3}.",
                    "{0} 结束后为{1}，但后续交路 {2} 从{3}开始。",
                    rotation.id(),
                    Weekdays.name(PlanPeriod.weekday(reached)),
                    next.id(),
                    Weekdays.name(PlanPeriod.weekday(next.firstDay())));
            found.add(new Violation(
                    Kind.NEXT_WEEKDAY, rotation.id(), Legs.trains(rotation.last(), next.first()), "", 0, 0, message));
        }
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

    private static void checkTrainType(
            Scenario scenario, Train train, Rotation rotation, List<Rotation> formation, List<Violation> found) {
        Optional<Rotation> partner = formation.subList(0, formation.indexOf(rotation)).stream()
                .filter(other -> !scenario.formations().couple(rotation.type(), other.type()))
                .findFirst();
        Text message;
        if (!train.allows(rotation.type())) {
            message = Text.of(
                    "{0}: {1} takes type {2}, not {3}.",
                    "{0}：{1} 须由 {2} 担当，不能用 {3}。",
                    rotation.id(),
                    train.number(),
                    train.types(),
                    Legs.orNone(rotation.type()));
        } else if (partner.isPresent()) {
            message = Text.of(
                    "{0}: {1} couples type {2} with type {3}.",
                    "{0}：{1} 由 {2} 与 {3} 两种车型重联。",
                    rotation.id(),
                    train.number(),
                    Legs.orNone(rotation.type()),
                    Legs.orNone(partner.get().type()));
        } else {
            return;
        }
        String type = Objects.requireNonNullElse(rotation.type(), "");
        found.add(new Violation(Kind.TRAIN_TYPE, rotation.id(), List.of(train), type, 0, 0, message));
    }
}
