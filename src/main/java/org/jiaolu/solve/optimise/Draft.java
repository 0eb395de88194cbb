package org.jiaolu.solve.optimise;

import java.util.Arrays;
import java.util.BitSet;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;

/**
 * A plan under construction: each run's transfer to the next, the rotations that result, and their totals. It may break
 * rules. Only a {@link Trial} changes it.
 */
final class Draft {
    final IndexedScenario network;
    final Transfers maker;
    final Rounds walker;
    final Ledger ledger;

    final int[] next;
    final int[] previous;
    final Way[] ways;
    final long[] allowed;
    final Transfer[] transfers;
    final Round[] roundOf;

    /** Takes over the arrays of {@code choices}, in which every circuit must end a rotation somewhere. */
    Draft(Transfers maker, Choices choices) {
        this.maker = maker;
        network = maker.network();
        walker = new Rounds(network);
        ledger = new Ledger(network);
        next = choices.next();
        ways = choices.ways();
        allowed = choices.allowed();
        previous = new int[next.length];
        transfers = new Transfer[next.length];
        roundOf = new Round[next.length];
        for (int run = 0; run < next.length; run++) {
            previous[next[run]] = run;
            transfers[run] = transferAfter(run);
            ledger.enter(network.run(run), transfers[run], 1);
        }
        for (Transfer transfer : transfers) {
            if (transfer.endsRotation()) {
                Round round = walker.walk(transfer, transfers, allowed);
                ledger.enter(round, 1);
                install(round);
            }
        }
    }

    Choices choices() {
        return new Choices(next, ways, allowed).copy();
    }

    /** The transfer that the present choices make after a run. That of a coupled train depends on its twin's. */
    Transfer transferAfter(int id) {
        Run run = network.run(id);
        Run following = network.run(next[id]);
        Way way = ways[id];
        boolean together = run.coupled()
                && next[run.twin()] == following.twin()
                && !ways[run.twin()].inspects()
                && ways[run.twin()].waitsAt() < 0
                && ways[run.twin()].extraDay() == way.extraDay();
        return maker.between(run, following, way, together, id == run.lead() ? missingLinks(run) : 0);
    }

    private int missingLinks(Run run) {
        int missing = 0;
        for (int required : network.links().required(run)) {
            int made = network.run(next[run.id()]).lead() == required ? 1 : 0;
            made += run.coupled() && network.run(next[run.twin()]).lead() == required ? 1 : 0;
            int needed = run.coupled() && network.run(required).coupled() ? 2 : 1;
            missing += Math.max(0, needed - made);
        }
        return missing;
    }

    void install(Round round) {
        int run = round.first();
        for (int i = 0; i < round.runs(); i++) {
            roundOf[run] = round;
            run = next[run];
        }
    }

    /** Whether a run's rotation or transfer breaks a rule. */
    boolean faulty(int run) {
        return roundOf[run].faults() > 0 || transfers[run].faults() > 0;
    }

    /** The id of the rotation's last run. */
    int last(Round round) {
        int run = round.first();
        for (int i = 1; i < round.runs(); i++) {
            run = next[run];
        }
        return run;
    }

    Standing standing() {
        Range range = Range.EMPTY;
        for (Round round : roundOf) {
            range = range.with(round.daily());
        }
        return Standing.of(ledger, range.width());
    }

    /** The totals of some whole rotations alone. */
    Ledger ledgerOf(int[] runs) {
        Ledger part = new Ledger(network);
        for (int run : runs) {
            part.enter(network.run(run), transfers[run], 1);
            if (roundOf[run].first() == run) {
                part.enter(roundOf[run], 1);
            }
        }
        return part;
    }

    BitSet setOf(int[] runs) {
        BitSet set = new BitSet(next.length);
        Arrays.stream(runs).forEach(set::set);
        return set;
    }
}
