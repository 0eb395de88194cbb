package org.jiaolu.assess;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** How findings speak of legs and types. */
public final class Legs {
    private Legs() {}

    /** The train's number, or "empty run A–B". */
    public static Text name(Leg leg) {
        Train train = leg.train();
        return train == null
                ? Text.of("empty run {0}–{1}", "回送 {0}–{1}", leg.from(), leg.to())
                : Text.verbatim(train.number());
    }

    /** The same, with a train named apart from any other of its number. */
    public static Text label(Scenario scenario, Leg leg) {
        return leg.train() == null
                ? name(leg)
                : Text.verbatim(scenario.timetable().label(leg.train()));
    }

    /** The same where there is little room, or the stations stand beside it. */
    public static Text shortLabel(Scenario scenario, Leg leg) {
        return leg.isEmptyRun() ? Text.of("(empty)", "（回送）") : label(scenario, leg);
    }

    static List<Train> trains(Leg... legs) {
        return Arrays.stream(legs).map(Leg::train).filter(Objects::nonNull).toList();
    }

    static List<Train> trains(List<Leg> legs) {
        return trains(legs.toArray(Leg[]::new));
    }

    static Text orNone(@Nullable String name) {
        return name == null ? Text.of("(none)", "（无）") : Text.verbatim(name);
    }
}
