package org.jiaolu.solve.compact;

import static org.jiaolu.solve.compact.Gauge.SAME_STRAIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jiaolu.solve.compact.CompactSolution.MadeSwap;
import org.jiaolu.solve.compact.CompactSolution.Purpose;
import org.jiaolu.solve.compact.Gauge.Weight;
import org.jspecify.annotations.Nullable;

/**
 * Steps 5 and 6: a descent in which two units of one type at one station exchange what follows, and each new stay may
 * gain or lose an inspection. A unit is added only for a repair that no one swap, and no two, can make. A pass over a station of n
 * arrivals tries n² swaps, each by walking the rotations that it touches; each step stops after a fixed number of
 * walked duties, which only national timetables reach.
 */
final class Swapping {
    private static final long DUTIES_WALKED_IN_A_STEP = 150_000_000;
    private static final double ROUNDING = 1e-10;
    /** A swap must even out the work by this share of the variance, or a planner would not trouble to make it. */
    private static final double LEAST_EVENING = 0.01;

    /** New stays after two duties that exchange what follows, or after one duty alone, named twice. */
    private record Move(UnitLeg one, UnitLeg other, Stay afterOne, Stay afterOther, Weight change) {}

    private final LinkedDuties roster;
    private final Gauge gauge;
    private final Map<UnitLeg, List<UnitLeg>> rivals = new HashMap<>();
    private final List<MadeSwap> swaps = new ArrayList<>();
    private double leastEvening;

    Swapping(LinkedDuties roster, Gauge gauge) {
        this.roster = roster;
        this.gauge = gauge;
    }

    /** Gathers the duties that may swap with each other; one whose next is fixed can only change its inspection. */
    private void findRivals() {
        Map<List<@Nullable String>, List<UnitLeg>> pools = new HashMap<>();
        for (UnitLeg duty : roster.duties()) {
            List<UnitLeg> pool = duty.fixed || duty.staysCoupled
                    ? new ArrayList<>()
                    : pools.computeIfAbsent(Arrays.asList(duty.type, duty.leg.to()), unused -> new ArrayList<>());
            if (!duty.staysCoupled) {
                pool.add(duty);
            }
            rivals.put(duty, pool);
        }
    }

    /** Step 5. Segments are paired before a unit is added, since that frees room in the depots. */
    void repair() {
        descend(gauge::strained, false, Swapping::repairs);
        descend(duty -> duty.stay.depot() != null, false, change -> repairs(change) || saves(change));
        descend(gauge::strained, false, Swapping::repairs);
        repairInTwoSwaps();
        descend(gauge::strained, true, Swapping::repairs);
    }

    /** Step 6. */
    void pairAndBalance() {
        descend(duty -> true, false, change -> repairs(change) || saves(change) || evens(change));
        for (boolean closed = true; closed; ) {
            closed = closeRotations();
        }
    }

    /** Lets each rotation follow itself where that loses nothing. Only what follows inspections changes. */
    private boolean closeRotations() {
        boolean closed = false;
        for (UnitLeg last : roster.duties()) {
            UnitLeg other =
                    last.stay.depot() == null ? last : Gauge.rotationOf(last).get(0).previous;
            if (other.equals(last) || !rivals.getOrDefault(last, List.of()).contains(other)) {
                continue;
            }
            Optional<Move> closing = moves(last, other, false).stream()
                    .filter(move ->
                            move.afterOne().depot() != null && move.afterOther().depot() != null)
                    .filter(move -> move.change().strain() < ROUNDING)
                    .findFirst();
            closing.ifPresent(this::exchange);
            closed |= closing.isPresent();
        }
        return closed;
    }

    List<MadeSwap> made() {
        return List.copyOf(swaps);
    }

    private static boolean repairs(Weight change) {
        return change.strain() < -SAME_STRAIN;
    }

    private static boolean saves(Weight change) {
        return change.strain() < ROUNDING && (change.staySeconds() < 0 || change.inspections() < 0);
    }

    private boolean evens(Weight change) {
        return change.strain() < ROUNDING && change.inspections() == 0 && change.unevenness() < -leastEvening;
    }

    private void descend(Predicate<UnitLeg> chosen, boolean mayAddUnits, Predicate<Weight> wanted) {
        findRivals();
        long lastWalk = gauge.dutiesWalked() + DUTIES_WALKED_IN_A_STEP;
        for (boolean moved = true; moved; ) {
            moved = false;
            leastEvening = Math.max(1, LEAST_EVENING * gauge.recentre());
            for (UnitLeg duty : roster.duties()) {
                if (gauge.dutiesWalked() > lastWalk) {
                    return;
                }
                Move best = chosen.test(duty) ? bestMove(duty, mayAddUnits, wanted) : null;
                if (best != null) {
                    make(best);
                    moved = true;
                }
            }
        }
    }

    /** Tries every swap of a strained rotation for the sake of a second one that it makes possible. */
    private void repairInTwoSwaps() {
        long lastWalk = gauge.dutiesWalked() + DUTIES_WALKED_IN_A_STEP;
        for (boolean moved = true; moved; ) {
            moved = false;
            for (UnitLeg duty : roster.duties()) {
                moved |= gauge.strained(duty) && repairInTwoSwaps(duty, lastWalk);
            }
        }
    }

    private boolean repairInTwoSwaps(UnitLeg one, long lastWalk) {
        for (UnitLeg other : rivals.getOrDefault(one, List.of())) {
            if (gauge.dutiesWalked() > lastWalk) {
                return false;
            }
            for (Move first : moves(one, other, false)) {
                Move back = new Move(one, other, one.stay, other.stay, first.change());
                exchange(first);
                Optional<Move> second = Stream.of(one, other, one.next, other.next)
                        .flatMap(duty -> Gauge.rotationOf(duty).stream())
                        .distinct()
                        .filter(gauge::strained)
                        .map(duty -> bestMove(
                                duty,
                                false,
                                change -> change.strain() + first.change().strain() < -SAME_STRAIN))
                        .filter(Objects::nonNull)
                        .findFirst();
                if (second.isPresent()) {
                    note(first, Purpose.REPAIR);
                    exchange(second.get());
                    note(second.get(), Purpose.REPAIR);
                    return true;
                }
                exchange(back);
            }
        }
        return false;
    }

    private @Nullable Move bestMove(UnitLeg one, boolean mayAddUnits, Predicate<Weight> wanted) {
        Move best = null;
        for (UnitLeg other : rivals.getOrDefault(one, List.of())) {
            for (Move move : moves(one, other, mayAddUnits)) {
                if (wanted.test(move.change()) && (best == null || better(move.change(), best.change()))) {
                    best = move;
                }
            }
        }
        return best;
    }

    /** A move that adds no unit comes before any that does. */
    private static boolean better(Weight change, Weight best) {
        if (change.staySeconds() != best.staySeconds() && Math.max(change.staySeconds(), best.staySeconds()) > 0) {
            return change.staySeconds() < best.staySeconds();
        }
        if (Math.abs(change.strain() - best.strain()) > SAME_STRAIN) {
            return change.strain() < best.strain();
        }
        if (change.staySeconds() != best.staySeconds()) {
            return change.staySeconds() < best.staySeconds();
        }
        return change.inspections() != best.inspections()
                ? change.inspections() < best.inspections()
                : change.unevenness() < best.unevenness();
    }

    /** Tries each way of connecting the two the other way round, and leaves the roster as it was. */
    private List<Move> moves(UnitLeg one, UnitLeg other, boolean mayAddUnits) {
        UnitLeg oneNext = one.next;
        UnitLeg otherNext = other.next;
        Stay oneStay = one.stay;
        Stay otherStay = other.stay;
        boolean alone = one.equals(other);
        List<Move> moves = new ArrayList<>();
        List<Stay> otherStays = roster.stays(other, oneNext);
        Weight before = null;
        for (Stay afterOne : roster.stays(one, otherNext)) {
            for (Stay afterOther : alone ? List.of(afterOne) : otherStays) {
                if (!mayAddUnits
                        && afterOne.seconds() + afterOther.seconds() > oneStay.seconds() + otherStay.seconds()) {
                    continue;
                }
                before = before == null ? gauge.weigh(one, other, oneNext, otherNext) : before;
                roster.connect(one, otherNext, afterOne);
                roster.connect(other, oneNext, afterOther);
                Weight after = gauge.weigh(one, other, oneNext, otherNext);
                roster.connect(one, oneNext, oneStay);
                roster.connect(other, otherNext, otherStay);
                moves.add(new Move(one, other, afterOne, afterOther, after.minus(before)));
            }
        }
        return moves;
    }

    private void make(Move move) {
        exchange(move);
        Weight change = move.change();
        note(move, repairs(change) ? Purpose.REPAIR : saves(change) ? Purpose.PAIRING : Purpose.BALANCE);
    }

    private void exchange(Move move) {
        UnitLeg oneNext = move.one().next;
        roster.connect(move.one(), move.other().next, move.afterOne());
        roster.connect(move.other(), oneNext, move.afterOther());
    }

    private void note(Move move, Purpose purpose) {
        if (!move.one().equals(move.other())) {
            swaps.add(new MadeSwap(move.one().leg, move.other().leg, purpose));
        }
    }
}
