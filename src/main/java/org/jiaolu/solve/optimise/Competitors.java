package org.jiaolu.solve.optimise;

import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.solve.optimise.state.Capacities;
import org.jiaolu.solve.optimise.state.Occupancy;
import org.jiaolu.solve.optimise.state.WorkingPlan;

/** Finds the parts that compete for a depot, a fleet or a station that is full. */
final class Competitors {
    private final WorkingPlan plan;
    private final List<Part> parts;
    private final List<Occupancy> occupancies;

    Competitors(WorkingPlan plan, List<Part> parts) {
        this.plan = plan;
        this.parts = parts;
        occupancies = parts.stream()
                .map(part -> plan.totalsOf(part.runs()).occupancy())
                .toList();
    }

    /** The other parts that hold some of the full room that this one uses or could reach. */
    List<Part> of(Part part) {
        Capacities capacities = plan.model().capacities();
        Occupancy own = occupancies.get(parts.indexOf(part));
        IntStream used = IntStream.range(0, capacities.slots()).filter(slot -> own.used(slot) > 0);
        IntStream reachable = plan.network().depots().stream()
                .filter(depot -> depot.gates().stream().anyMatch(gate -> part.reaches(gate.station())))
                .flatMapToInt(depot -> capacities.depotSlots(depot.id()));
        int[] contested = IntStream.concat(used, reachable)
                .filter(slot -> plan.totals().occupancy().spare(slot) <= 0)
                .toArray();
        return IntStream.range(0, parts.size())
                .filter(other -> IntStream.of(contested)
                        .anyMatch(slot -> occupancies.get(other).used(slot) > 0))
                .mapToObj(parts::get)
                .filter(other -> !other.equals(part))
                .toList();
    }
}
