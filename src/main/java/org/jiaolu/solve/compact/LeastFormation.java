package org.jiaolu.solve.compact;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.Formations;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.UnitBuild;
import org.jspecify.annotations.Nullable;

/** The fewest units of one type that a train can run with. The matrices need a row and a column for each. */
final class LeastFormation {
    private LeastFormation() {}

    /** Nothing where no number that the train allows has its seats within its cars. */
    static OptionalInt units(Formations formations, Train train, @Nullable String type) {
        FormationNeeds needs = train.needs();
        return IntStream.rangeClosed(train.units(), formations.mostUnits(train))
                .filter(units -> {
                    List<@Nullable String> formation = Collections.nCopies(units, type);
                    boolean seated = formations.total(formation, UnitBuild::seats)
                                    >= Objects.requireNonNullElse(needs.seats(), 0)
                            && formations.total(formation, UnitBuild::seatsFirst)
                                    >= Objects.requireNonNullElse(needs.seatsFirst(), 0);
                    return (seated || !formations.seatsCount())
                            && formations.total(formation, UnitBuild::cars)
                                    <= Objects.requireNonNullElse(needs.maxCars(), Integer.MAX_VALUE);
                })
                .findFirst();
    }

    /** The train with just that many units, or with its own least where the type cannot work it. */
    static Train fixed(Scenario scenario, Train train, @Nullable String type) {
        return train.withFormation(
                units(scenario.formations(), train, type).orElse(train.units()), FormationNeeds.NONE);
    }
}
