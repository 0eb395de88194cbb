package org.jiaolu.chains;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.network.EmptyRunGraph;
import org.jiaolu.network.Stays;
import org.jiaolu.ortools.OrTools;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/**
 * Closed chains of trains, one a line, as a plan. Each train leaves at its first departure after the one before it, so
 * a turn that is too short is a broken rule. Types, depots and inspections are chosen for the fewest broken rules, and
 * then the fewest inspections: for each chain on its own ({@link InspectionGraph}), and for all together ({@link
 * JointPlacement}) only where that passes a capacity.
 */
public final class Circulations {
    private static final Set<Kind> SHARED = EnumSet.of(Kind.DEPOT_CAPACITY, Kind.OVERNIGHT, Kind.FLEET);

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
        List<List<Leg>> chains = new ArrayList<>();
        List<String> lines = text.replace("\uFEFF", "").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Place place = new Place(fileName, "", i + 1, 0);
            String line = lines.get(i);
            List<Leg> legs = isComment(reader, line) ? List.of() : reader.read(line, place, faults);
            if (legs.stream().anyMatch(leg -> !leg.isEmptyRun())) {
                chains.add(open(legs));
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
        return plan(scenario, chains);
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

    /** Only the two units of a coupled ring train can follow one another on the same train. */
    private static List<Leg> open(List<Leg> legs) {
        Leg first = legs.get(0);
        boolean twice = first.units() > 1 && first.from().equals(first.to());
        boolean closed = legs.size() > 1 && first.equals(legs.get(legs.size() - 1)) && !twice;
        return closed ? legs.subList(0, legs.size() - 1) : legs;
    }

    /**
     * The plan of closed chains, each with at least one train; the legs' days are ignored. Where a leg starts at
     * another station than the one before it ends, the unit passes through a depot or runs empty if either fits.
     */
    public static Plan plan(Scenario scenario, List<List<Leg>> chains) {
        EmptyRunGraph routes = new EmptyRunGraph(scenario);
        List<ChainGroup> groups = ChainGroup.of(
                scenario,
                chains.stream()
                        .map(legs -> bridged(scenario, routes, new Chain(legs)))
                        .toList());
        Plan apart = Circuit.plan(
                PlanPeriod.DAY,
                groups.stream()
                        .flatMap(group -> group.circuits(group.options().get(0)).stream())
                        .toList());
        Assessment judged = Judge.assess(scenario, apart);
        if (!overflows(judged)) {
            return apart;
        }
        return JointPlacement.place(scenario, groups)
                .map(circuits -> Circuit.plan(PlanPeriod.DAY, circuits))
                .filter(together -> Judge.assess(scenario, together).score().betterThan(judged.score()))
                .orElse(apart);
    }

    /** What to tell of a plan from chains whose full depot, station or fleet could not be shared out here. */
    public static Optional<Text> caveat(Scenario scenario, Plan placed) {
        if (!overflows(Judge.assess(scenario, placed)) || OrTools.available()) {
            return Optional.empty();
        }
        return Optional.of(Text.of(
                "Each chain's type and inspections were chosen on their own. Another choice may avoid the full depot,"
                        + " station or fleet: try moving inspections by hand. {0}",
                "各条交路的车型和一级修是分别安排的。换一种安排或许不会超出动车所、车站或配属的能力：可尝试手工移动一级修。{0}", OrTools.whyUnavailable()));
    }

    private static boolean overflows(Assessment judged) {
        return judged.violations().stream().anyMatch(violation -> SHARED.contains(violation.kind()));
    }

    private static Chain bridged(Scenario scenario, EmptyRunGraph routes, Chain chain) {
        List<Leg> legs = new ArrayList<>();
        for (int i = 0; i < chain.size(); i++) {
            Leg in = chain.leg(i);
            Leg out = chain.leg(i + 1);
            legs.add(in);
            if (!in.to().equals(out.from()) && !throughDepot(scenario, in, out)) {
                legs.addAll(emptyRuns(scenario, routes, in, out));
            }
        }
        return new Chain(legs);
    }

    private static boolean throughDepot(Scenario scenario, Leg in, Leg out) {
        int stay = Stays.shortest(in, out);
        List<String> types = scenario.typeNames().stream()
                .filter(type -> in.train() == null || in.train().allows(type))
                .toList();
        return scenario.depots().stream()
                .anyMatch(depot -> types.isEmpty()
                        ? Stays.inspects(scenario, depot, null, in, stay, out)
                        : types.stream().anyMatch(type -> Stays.inspects(scenario, depot, type, in, stay, out)));
    }

    /** The shortest route if it arrives in time, else the quickest if that does, else none. */
    private static List<Leg> emptyRuns(Scenario scenario, EmptyRunGraph routes, Leg in, Leg out) {
        int deadline =
                in.arrival() + Stays.shortest(in, out) - scenario.turnTimes().afterEmptyRun(out, null);
        for (List<EmptyRun> route :
                List.of(routes.shortest(in.to(), out.from()), routes.quickest(in.to(), out.from()))) {
            List<Leg> runs = routes.after(in, route);
            if (!runs.isEmpty() && runs.get(runs.size() - 1).arrival() <= deadline) {
                return runs;
            }
        }
        return List.of();
    }

    /** One line for each circuit of the plan. Types, inspections and waits of whole days are not part of a chain. */
    public static String write(Scenario scenario, Plan plan) {
        ChainText writer = new ChainText(scenario);
        return Circuit.of(plan).stream()
                .map(circuit -> writer.write(
                        circuit.steps().stream().map(Circuit.Step::leg).toList()))
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
