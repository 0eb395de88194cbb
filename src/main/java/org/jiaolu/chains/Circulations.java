package org.jiaolu.chains;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.Violation;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.ortools.OrTools;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/**
 * Closed chains of trains, one a line, as a plan. Each train leaves at its first departure after the one before it, so
 * a turn that is too short is a broken rule. Types, depots and inspections are chosen for the fewest broken rules, and
 * then the fewest inspections: for each chain on its own ({@link InspectionGraph}), and for all together ({@link
 * JointPlacement}) only where that passes a capacity, or gives a train the wrong formation. {@link ChainDays} says how a
 * chain is read on a week.
 */
public final class Circulations {
    private static final Set<Kind> SHARED = EnumSet.of(Kind.DEPOT_CAPACITY, Kind.OVERNIGHT, Kind.FLEET);
    private static final Set<Kind> OF_A_FORMATION = EnumSet.of(Kind.SEATS, Kind.CARS, Kind.TRAIN_TYPE);

    private Circulations() {}

    /**
     * The plan of a file's text. Blank lines and those that begin with {@code #} are skipped, and a chain may end by
     * naming its first train again.
     *
     * @throws BadInputException with everything that cannot be read, each at its line
     */
    public static Plan read(Scenario scenario, String text, String fileName) {
        ChainText reader = new ChainText(scenario);
        List<Fault> faults = new ArrayList<>();
        ChainDays days = new ChainDays(scenario);
        List<Chain> chains = new ArrayList<>();
        List<String> lines = text.replace("\uFEFF", "").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Place place = new Place(fileName, "", i + 1, 0);
            String line = lines.get(i);
            List<WrittenLeg> legs = isComment(reader, line) ? List.of() : reader.read(line, true, place, faults);
            if (legs.stream().anyMatch(written -> !written.leg().isEmptyRun())) {
                chains.addAll(days.chains(legs));
            } else if (!legs.isEmpty()) {
                faults.add(noTrain(place, line));
            }
        }
        if (chains.isEmpty() && faults.isEmpty()) {
            faults.add(noTrain(Place.of(fileName), ""));
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return placed(scenario, chains);
    }

    /** A train's number may itself begin with the sign. */
    private static boolean isComment(ChainText reader, String line) {
        return line.strip().startsWith("#") && !reader.beginsWithTrain(line);
    }

    private static Fault noTrain(Place place, String found) {
        return new Fault(
                place,
                found,
                Text.of("No train is named here.", "此处没有任何车次。"),
                Text.of("Write one closed chain a line, such as G1-G2-G3-G4.", "请每行写一条闭合交路，如 G1-G2-G3-G4。"));
    }

    /**
     * The plan of closed chains, each with at least one train, and dated as {@link Circuit#datedLegs} are. Where a leg
     * starts at another station than the one before it ends, the unit passes through a depot or runs empty if either fits.
     */
    public static Plan plan(Scenario scenario, List<List<Leg>> chains) {
        return placed(scenario, dated(scenario, chains));
    }

    /** The same, with each chain placed on its own. It is quick, but may pass a capacity that could be kept. */
    public static Plan planApart(Scenario scenario, List<List<Leg>> chains) {
        return apart(scenario, groups(scenario, dated(scenario, chains)));
    }

    private static List<Chain> dated(Scenario scenario, List<List<Leg>> chains) {
        return chains.stream().map(legs -> new Chain(scenario.period(), legs)).toList();
    }

    private static List<ChainGroup> groups(Scenario scenario, List<Chain> chains) {
        return ChainGroup.of(scenario, StationGaps.closed(scenario, chains));
    }

    private static Plan apart(Scenario scenario, List<ChainGroup> groups) {
        return withNights(
                scenario,
                groups.stream()
                        .flatMap(group -> group.circuits(group.options().get(0)).stream())
                        .toList());
    }

    private static Plan withNights(Scenario scenario, List<Circuit> circuits) {
        return InspectionNights.withinRoom(scenario, Circuit.plan(scenario.period(), circuits), rotation -> true);
    }

    private static Plan placed(Scenario scenario, List<Chain> chains) {
        List<ChainGroup> groups = groups(scenario, chains);
        Plan apart = apart(scenario, groups);
        Assessment judged = Judge.assess(scenario, apart);
        if (!compete(judged)) {
            return apart;
        }
        return JointPlacement.place(scenario, groups)
                .map(circuits -> withNights(scenario, circuits))
                .filter(together -> Judge.assess(scenario, together).score().betterThan(judged.score()))
                .orElse(apart);
    }

    /** What to tell of a plan from chains whose full depot, station or fleet could not be shared out here. */
    public static Optional<Text> caveat(Scenario scenario, Plan placed) {
        if (!compete(Judge.assess(scenario, placed)) || OrTools.available()) {
            return Optional.empty();
        }
        return Optional.of(Text.of(
                "Each chain's type and inspections were chosen on their own. Another choice may avoid the full depot,"
                        + " station or fleet, or a wrong formation: try moving inspections by hand. {0}",
                "各条交路的车型和一级修是分别安排的。换一种安排或许不会超出动车所、车站或配属的能力，编组也可能符合要求：可尝试手工移动一级修。{0}", OrTools.whyUnavailable()));
    }

    /** Whether a rule is broken that the chains might keep if they were placed together. */
    private static boolean compete(Assessment judged) {
        Scenario scenario = judged.scenario();
        return judged.violations().stream()
                .map(Violation::kind)
                .anyMatch(kind -> SHARED.contains(kind)
                        || (OF_A_FORMATION.contains(kind)
                                && (kind == Kind.TRAIN_TYPE
                                        ? scenario.formations().mixesTypes()
                                        : scenario.typeNames().size() > 1)));
    }

    /**
     * One line for each circuit of the plan, or for those of a week that are the same on every day. Types, inspections
     * and waits of whole periods are not part of a chain.
     */
    public static String write(Scenario scenario, Plan plan) {
        ChainText writer = new ChainText(scenario);
        List<Chain> chains = dated(
                scenario, Circuit.of(plan).stream().map(Circuit::datedLegs).toList());
        return new ChainDays(scenario)
                .lines(chains).stream().map(line -> writer.write(line, "")).collect(Collectors.joining("\n", "", "\n"));
    }
}
