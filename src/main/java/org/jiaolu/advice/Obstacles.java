package org.jiaolu.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.DepotStay;
import org.jiaolu.assess.PlaceNight;
import org.jiaolu.assess.Violation;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** For a plan that breaks rules: which rules and trains stand in the way. */
final class Obstacles {
    private static final int STEP_SECONDS = 5 * Times.MINUTE;

    private Obstacles() {}

    /** One for each kind of broken rule. */
    static List<Advice> inTheWay(Assessment best) {
        Map<Violation.Kind, List<Violation>> byKind = new EnumMap<>(Violation.Kind.class);
        best.violations()
                .forEach(broken -> byKind.computeIfAbsent(broken.kind(), unused -> new ArrayList<>())
                        .add(broken));
        List<Advice> found = new ArrayList<>();
        byKind.forEach((kind, broken) -> {
            List<Train> trains = broken.stream()
                    .flatMap(violation -> trains(best, violation).stream())
                    .distinct()
                    .toList();
            List<String> subjects =
                    broken.stream().map(Violation::subject).distinct().toList();
            Text message = Text.of(
                    "The best plan found breaks \"{0}\" {1}{2}.",
                    "已找到的最好方案有 {1}违反“{0}”{2}。",
                    kind.label(),
                    Text.of(broken.size() == 1 ? "once" : "{0} times", "{0} 处", broken.size()),
                    trains.isEmpty() ? Text.EMPTY : involving(kind, Gains.names(best.scenario(), trains)));
            found.add(new Advice(
                    Advice.Kind.OBSTACLE, subjects.size() == 1 ? subjects.get(0) : "", trains, message, null));
        });
        return found;
    }

    private static Text involving(Violation.Kind kind, Text trains) {
        return kind == Violation.Kind.FLEET
                ? Text.of(". At the busiest moment, units are taken up by {0}", "；用车最多的时刻正在担当 {0}", trains)
                : Text.of(", with {0}", "，涉及 {0}", trains);
    }

    /** A rule about room names no train itself; those that fill the room stand for it. */
    private static List<Train> trains(Assessment best, Violation violation) {
        String subject = violation.subject();
        PlanPeriod period = best.scenario().period();
        List<Train> trains = new ArrayList<>(violation.trains());
        for (Connection stay : trains.isEmpty() ? best.connections() : List.<Connection>of()) {
            boolean fills =
                    switch (violation.kind()) {
                        case OVERNIGHT ->
                            !stay.inspection()
                                    && stay.station().equals(subject)
                                    && stay.periodNights(period)
                                            .anyMatch(night -> overfull(best.overnightByNight(), violation, night));
                        case DEPOT_CAPACITY ->
                            stay.inspection()
                                    && subject.equals(stay.rotation().toDepot())
                                    && overfull(
                                            best.inspectionsByNight(),
                                            violation,
                                            stay.rotation()
                                                    .periodDay(
                                                            period,
                                                            DepotStay.after(
                                                                            best.scenario(),
                                                                            best.plan(),
                                                                            stay.rotation())
                                                                    .night()));
                        default -> false;
                    };
            if (fills && stay.before().train() != null) {
                trains.add(stay.before().train());
            }
        }
        if (violation.kind() == Violation.Kind.FLEET) {
            trains.addAll(peak(best, subject));
        }
        return trains;
    }

    private static boolean overfull(Map<PlaceNight, Integer> counts, Violation violation, int night) {
        return counts.getOrDefault(new PlaceNight(violation.subject(), night), 0) > violation.limit();
    }

    /** The most trains of a type that run, or turn round, at one moment. */
    private static List<Train> peak(Assessment best, String type) {
        PlanPeriod period = best.scenario().period();
        List<List<Train>> busy = Stream.<List<Train>>generate(ArrayList::new)
                .limit(period.seconds() / STEP_SECONDS)
                .toList();
        for (Connection stay : best.connections()) {
            TrainRun run = stay.rotation().run(period, stay.before());
            if (run != null && type.equals(stay.rotation().type())) {
                int ready = run.end() + best.scenario().turnTimes().leastSeconds(stay.station());
                for (int step = -Math.floorDiv(-run.start(), STEP_SECONDS); step * STEP_SECONDS < ready; step++) {
                    busy.get(step % busy.size()).add(run.train());
                }
            }
        }
        return Collections.max(busy, Comparator.comparingInt(List::size));
    }
}
