package org.jiaolu.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Link;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;

/** Opens the sizes of a small scenario's trains, and finds its best plan by an {@link ExhaustiveSearch} of every size. */
public final class FreeFormations {
    private static final int MOST_UNITS = 9;

    private FreeFormations() {}

    /** Trains that run once in the period get a range of sizes, and some of them seats, as far as the search can bear. */
    public static Scenario opened(Scenario fixed, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int spare = MOST_UNITS
                - fixed.runs().stream().mapToInt(run -> run.train().units()).sum();
        List<Train> trains = new ArrayList<>();
        for (Train train : fixed.trains()) {
            if (fixed.runs().stream().filter(run -> run.train().equals(train)).count() > 1) {
                trains.add(train);
                continue;
            }
            int more = spare > 0 && random.nextInt(5) > 0 ? 1 : 0;
            spare -= more;
            int most = train.units() + more;
            int least = random.nextInt(6) == 0 ? most : Math.max(1, most - 2);
            Integer seats = random.nextInt(3) == 0 ? Integer.valueOf(300 * most - random.nextInt(5) * 50) : null;
            trains.add(train.withFormation(
                    least, new FormationNeeds(most, seats, null, train.needs().maxCars())));
        }
        return withTrains(fixed, trains);
    }

    private static Scenario withTrains(Scenario scenario, List<Train> trains) {
        UnaryOperator<Train> changed = train -> trains.get(scenario.timetable().indexOf(train));
        return scenario.toBuilder()
                .trains(trains)
                .links(scenario.links().stream()
                        .map(link -> new Link(changed.apply(link.train()), changed.apply(link.next()), link.kind()))
                        .toList())
                .build();
    }

    /** The best plan of each choice of sizes that has one, as the judge sees it in the open scenario; the best first. */
    public static List<Assessment> bestOfEachChoice(Scenario open) {
        Stream<List<Train>> choices = Stream.of(List.of());
        for (Train train : open.trains()) {
            choices = choices.flatMap(before -> IntStream.rangeClosed(
                            train.units(), open.formations().mostUnits(train))
                    .mapToObj(units -> Stream.concat(before.stream(), Stream.of(sized(train, units)))
                            .toList()));
        }
        return choices.map(trains -> ExhaustiveSearch.best(withTrains(open, trains)))
                .flatMap(Optional::stream)
                .map(best -> Judge.assess(open, reopened(best, open)))
                .sorted(Comparator.comparing(Assessment::score))
                .toList();
    }

    private static Train sized(Train train, int units) {
        FormationNeeds needs = train.needs();
        return train.withFormation(
                units, new FormationNeeds(units, needs.seats(), needs.seatsFirst(), needs.maxCars()));
    }

    private static Plan reopened(Assessment fixed, Scenario open) {
        UnaryOperator<Leg> reopen = leg -> leg.isEmptyRun()
                ? leg
                : Leg.of(
                        leg.day(),
                        open.trains().get(fixed.scenario().timetable().indexOf(leg.train())));
        return new Plan(fixed.plan().rotations().stream()
                .map(rotation ->
                        rotation.withLegs(rotation.legs().stream().map(reopen).toList()))
                .toList());
    }
}
