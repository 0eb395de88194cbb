package org.jiaolu.solve.optimise;

import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.solve.indexed.IndexedScenario;

/** Finds the parts that compete for a depot, a fleet or a station that is full. */
final class Rivals {
    private final IndexedScenario network;
    private final Ledger whole;
    private final List<Part> parts;
    private final List<Ledger> ledgers;

    Rivals(Draft draft, List<Part> parts) {
        this.parts = parts;
        network = draft.network;
        whole = draft.ledger;
        ledgers = parts.stream().map(part -> draft.ledgerOf(part.runs())).toList();
    }

    /** The other parts that hold some of the full room that this one uses or could reach. */
    List<Part> of(Part part) {
        Ledger own = ledgers.get(parts.indexOf(part));
        int[] contested = IntStream.range(0, whole.slots())
                .filter(slot -> whole.spare(slot) <= 0 && (own.used(slot) > 0 || reachesDepot(part, slot)))
                .toArray();
        return IntStream.range(0, parts.size())
                .filter(other -> IntStream.of(contested)
                        .anyMatch(slot -> ledgers.get(other).used(slot) > 0))
                .mapToObj(parts::get)
                .filter(other -> !other.equals(part))
                .toList();
    }

    /** A ledger's first slots are the depots. */
    private boolean reachesDepot(Part part, int slot) {
        return slot < network.depots().size()
                && network.depots().get(slot).gates().stream().anyMatch(gate -> part.reaches(gate.station()));
    }
}
