package org.jiaolu.advice;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.Violation;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** For a plan that breaks rules: which rules and trains stand in the way. */
final class Obstacles {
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
        List<Train> trains = new ArrayList<>(violation.trains());
        for (Connection stay : trains.isEmpty() ? best.connections() : List.<Connection>of()) {
            boolean fills =
                    switch (violation.kind()) {
                        case OVERNIGHT ->
                            !stay.inspection()
                                    && stay.nights() > 0
                                    && stay.station().equals(subject);
                        case DEPOT_CAPACITY ->
                            stay.inspection() && subject.equals(stay.rotation().toDepot());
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

    /** The most trains of a type that run, or turn round, at one moment. */
    private static List<Train> peak(Assessment best, String type) {
        List<Train> worked = best.connections().stream()
                .filter(stay -> type.equals(stay.rotation().type()))
                .map(Connection::before)
                .map(Leg::train)
                .flatMap(train -> Optional.ofNullable(train).stream())
                .toList();
        List<Train> most = List.of();
        for (int moment = 0; moment < Times.DAY; moment += 5 * Times.MINUTE) {
            List<Train> busy = new ArrayList<>();
            for (Train train : worked) {
                int since = Math.floorMod(moment - train.departure(), Times.DAY);
                if (since < train.runningSeconds() + best.scenario().turnTimes().leastSeconds(train.to())) {
                    busy.add(train);
                }
            }
            most = busy.size() > most.size() ? busy : most;
        }
        return most;
    }
}
