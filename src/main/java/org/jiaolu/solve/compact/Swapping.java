package org.jiaolu.solve.compact;

import static org.jiaolu.solve.compact.RotationEvaluator.SAME_PENALTY;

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
import org.jiaolu.solve.compact.RotationEvaluator.Evaluation;
import org.jspecify.annotations.Nullable;

/**
 * Steps 5 and 6: a descent in which two units of one type at one station exchange what follows, and each new stay may
 * gain or lose an inspection. A unit is added only for a repair that no one swap, and no two, can make. A pass over a station of n
 * arrivals tries n² swaps, each by walking the rotations that it touches; each step stops after a fixed number of
 * walked legs, which only national timetables reach.
 */
final class Swapping {
    private static final long LEGS_WALKED_IN_A_STEP = 150_000_000;
    private static final double ROUNDING = 1e-10;
    /** A swap must even out the work by this share of the variance, or a planner would not trouble to make it. */
    private static final double LEAST_EVENING = 0.01;

    /** New stays after two legs that exchange what follows, or after one leg alone, named twice. */
    private record Move(UnitLeg one, UnitLeg other, Stay afterOne, Stay afterOther, Evaluation change) {}

    private final LinkedLegs linked;
    private final RotationEvaluator evaluator;
    private final Map<UnitLeg, List<UnitLeg>> rivals = new HashMap<>();
    private final List<MadeSwap> swaps = new ArrayList<>();
    private double leastEvening;

    Swapping(LinkedLegs linked, RotationEvaluator evaluator) {
        this.linked = linked;
        this.evaluator = evaluator;
    }

    /** Gathers the legs that may swap with each other; one whose next is fixed can only change its inspection. */
    private void findRivals() {
        Map<List<@Nullable String>, List<UnitLeg>> byStation = new HashMap<>();
        for (UnitLeg unitLeg : linked.unitLegs()) {
            List<UnitLeg> stationLegs = unitLeg.fixed || unitLeg.staysCoupled
                    ? new ArrayList<>()
                    : byStation.computeIfAbsent(
                            Arrays.asList(unitLeg.type, unitLeg.leg.to()), unused -> new ArrayList<>());
            if (!unitLeg.staysCoupled) {
                stationLegs.add(unitLeg);
            }
            rivals.put(unitLeg, stationLegs);
        }
    }

    /** Step 5. Segments are paired before a unit is added, since that frees room in the depots. */
    void repair() {
        descend(evaluator::strained, false, Swapping::repairs);
        descend(unitLeg -> unitLeg.stay.depot() != null, false, change -> repairs(change) || saves(change));
        descend(evaluator::strained, false, Swapping::repairs);
        repairInTwoSwaps();
        descend(evaluator::strained, true, Swapping::repairs);
    }

    /** Step 6. */
    void pairAndBalance() {
        descend(unitLeg -> true, false, change -> repairs(change) || saves(change) || evens(change));
        for (boolean closed = true; closed; ) {
            closed = closeRotations();
        }
    }

    /** Lets each rotation follow itself where that loses nothing. Only what follows inspections changes. */
    private boolean closeRotations() {
        boolean closed = false;
        for (UnitLeg last : linked.unitLegs()) {
            UnitLeg other = last.stay.depot() == null
                    ? last
                    : RotationEvaluator.rotationOf(last).get(0).previous;
            if (other.equals(last) || !rivals.getOrDefault(last, List.of()).contains(other)) {
                continue;
            }
            Optional<Move> closing = moves(last, other, false).stream()
                    .filter(move ->
                            move.afterOne().depot() != null && move.afterOther().depot() != null)
                    .filter(move -> move.change().penalty() < ROUNDING)
                    .findFirst();
            closing.ifPresent(this::exchange);
            closed |= closing.isPresent();
        }
        return closed;
    }

    List<MadeSwap> made() {
        return List.copyOf(swaps);
    }

    private static boolean repairs(Evaluation change) {
        return change.penalty() < -SAME_PENALTY;
    }

    private static boolean saves(Evaluation change) {
        return change.penalty() < ROUNDING && (change.staySeconds() < 0 || change.inspections() < 0);
    }

    private boolean evens(Evaluation change) {
        return change.penalty() < ROUNDING && change.inspections() == 0 && change.unevenness() < -leastEvening;
    }

    private void descend(Predicate<UnitLeg> chosen, boolean mayAddUnits, Predicate<Evaluation> wanted) {
        findRivals();
        long lastWalk = evaluator.legsWalked() + LEGS_WALKED_IN_A_STEP;
        for (boolean moved = true; moved; ) {
            moved = false;
            leastEvening = Math.max(1, LEAST_EVENING * evaluator.recentre());
            for (UnitLeg unitLeg : linked.unitLegs()) {
                if (evaluator.legsWalked() > lastWalk) {
                    return;
                }
                Move best = chosen.test(unitLeg) ? bestMove(unitLeg, mayAddUnits, wanted) : null;
                if (best != null) {
                    make(best);
                    moved = true;
                }
            }
        }
    }

    /** Tries every swap of a penalised rotation for the sake of a second one that it makes possible. */
    private void repairInTwoSwaps() {
        long lastWalk = evaluator.legsWalked() + LEGS_WALKED_IN_A_STEP;
        for (boolean moved = true; moved; ) {
            moved = false;
            for (UnitLeg unitLeg : linked.unitLegs()) {
                moved |= evaluator.strained(unitLeg) && repairInTwoSwaps(unitLeg, lastWalk);
            }
        }
    }

    private boolean repairInTwoSwaps(UnitLeg one, long lastWalk) {
        for (UnitLeg other : rivals.getOrDefault(one, List.of())) {
            if (evaluator.legsWalked() > lastWalk) {
                return false;
            }
            for (Move first : moves(one, other, false)) {
                Move back = new Move(one, other, one.stay, other.stay, first.change());
                exchange(first);
                Optional<Move> second = Stream.of(one, other, one.next, other.next)
                        .flatMap(unitLeg -> RotationEvaluator.rotationOf(unitLeg).stream())
                        .distinct()
                        .filter(evaluator::strained)
                        .map(unitLeg -> bestMove(
                                unitLeg,
                                false,
                                change -> change.penalty() + first.change().penalty() < -SAME_PENALTY))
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

    private @Nullable Move bestMove(UnitLeg one, boolean mayAddUnits, Predicate<Evaluation> wanted) {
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
    private static boolean better(Evaluation change, Evaluation best) {
        if (change.staySeconds() != best.staySeconds() && Math.max(change.staySeconds(), best.staySeconds()) > 0) {
            return change.staySeconds() < best.staySeconds();
        }
        if (Math.abs(change.penalty() - best.penalty()) > SAME_PENALTY) {
            return change.penalty() < best.penalty();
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
        List<Stay> otherStays = linked.stays(other, oneNext);
        Evaluation before = null;
        for (Stay afterOne : linked.stays(one, otherNext)) {
            for (Stay afterOther : alone ? List.of(afterOne) : otherStays) {
                if (!mayAddUnits
                        && afterOne.seconds() + afterOther.seconds() > oneStay.seconds() + otherStay.seconds()) {
                    continue;
                }
                before = before == null ? evaluator.evaluate(one, other, oneNext, otherNext) : before;
                linked.connect(one, otherNext, afterOne);
                linked.connect(other, oneNext, afterOther);
                Evaluation after = evaluator.evaluate(one, other, oneNext, otherNext);
                linked.connect(one, oneNext, oneStay);
                linked.connect(other, otherNext, otherStay);
                moves.add(new Move(one, other, afterOne, afterOther, after.minus(before)));
            }
        }
        return moves;
    }

    private void make(Move move) {
        exchange(move);
        Evaluation change = move.change();
        note(move, repairs(change) ? Purpose.REPAIR : saves(change) ? Purpose.PAIRING : Purpose.BALANCE);
    }

    private void exchange(Move move) {
        UnitLeg oneNext = move.one().next;
        linked.connect(move.one(), move.other().next, move.afterOne());
        linked.connect(move.other(), oneNext, move.afterOther());
    }

    private void note(Move move, Purpose purpose) {
        if (!move.one().equals(move.other())) {
            swaps.add(new MadeSwap(move.one().leg, move.other().leg, purpose));
        }
    }
}
