package org.jiaolu.web.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jiaolu.edit.AddInspection;
import org.jiaolu.edit.Edit;
import org.jiaolu.edit.LegRef;
import org.jiaolu.edit.MoveInspection;
import org.jiaolu.edit.RemoveInspection;
import org.jiaolu.edit.SegmentExchange;
import org.jiaolu.edit.SetWait;
import org.jiaolu.edit.Swap;
import org.jiaolu.model.Plan;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An edit as the page sends it, which is also how it is offered.
 *
 * @param rotation the one whose inspection is moved or removed
 * @param everyDay whether a swap in a week holds on every day on which both trains run
 * @param force whether it is made even though it breaks a rule
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public record EditRequest(
        @Nullable String kind,
        @Nullable LegAt at,
        @Nullable LegAt other,
        @Nullable String rotation,
        @Nullable String depot,
        int days,
        boolean bothUnits,
        boolean dropsWaits,
        boolean everyDay,
        boolean force) {

    static EditRequest of(Edit edit) {
        if (edit instanceof Swap swap) {
            LegAt at = LegAt.of(swap.first());
            LegAt other = LegAt.of(swap.second());
            return new EditRequest(
                    "swap", at, other, null, null, 0, swap.bothUnits(), swap.dropsWaits(), swap.everyDay(), false);
        } else if (edit instanceof SegmentExchange exchange) {
            LegAt at = LegAt.of(exchange.first());
            return new EditRequest(
                    "segments", at, LegAt.of(exchange.second()), null, null, 0, false, false, false, false);
        } else if (edit instanceof AddInspection add) {
            return inspection("add_inspection", LegAt.of(add.after()), null, add.depot());
        } else if (edit instanceof MoveInspection move) {
            return inspection("move_inspection", LegAt.of(move.after()), move.rotation(), move.depot());
        } else if (edit instanceof RemoveInspection remove) {
            return inspection("remove_inspection", null, remove.rotation(), null);
        } else if (edit instanceof SetWait wait) {
            return new EditRequest(
                    "wait", LegAt.of(wait.after()), null, null, null, wait.days(), false, false, false, false);
        }
        throw new IllegalArgumentException("Not an edit of the plan: " + edit);
    }

    private static EditRequest inspection(
            String kind, @Nullable LegAt at, @Nullable String rotation, @Nullable String depot) {
        return new EditRequest(kind, at, null, rotation, depot, 0, false, false, false, false);
    }

    public Edit edit(Plan plan) {
        return switch (given(kind, "kind")) {
            case "swap" -> new Swap(leg(at, "at"), leg(other, "other"), bothUnits, dropsWaits, everyDay);
            case "connect" -> connection(plan);
            case "segments" -> new SegmentExchange(leg(at, "at"), leg(other, "other"));
            case "add_inspection" -> new AddInspection(leg(at, "at"), depot);
            case "move_inspection" -> new MoveInspection(given(rotation, "rotation"), leg(at, "at"), depot);
            case "remove_inspection" -> new RemoveInspection(given(rotation, "rotation"));
            case "wait" -> new SetWait(leg(at, "at"), days);
            default -> throw refusal(Text.of("There is no edit {0}.", "没有 {0} 这种调整。", String.valueOf(kind)));
        };
    }

    /** The swap after which {@code other} follows {@code at}. Where all four trains are coupled, the pairs stay whole. */
    private Swap connection(Plan plan) {
        LegRef arrival = leg(at, "at");
        int leaving = leg(other, "other").in(plan).units();
        LegRef partner = given(other, "other").before(plan);
        if (partner.equals(arrival)) {
            throw refusal(Text.of("These two are connected already.", "这两个车次已经相互接续。"));
        }
        boolean pairs = leaving == 2
                && arrival.in(plan).units() == 2
                && partner.in(plan).units() == 2;
        return new Swap(arrival, partner, pairs, false, everyDay);
    }

    private static LegRef leg(@Nullable LegAt leg, String field) {
        LegAt named = given(leg, field);
        return new LegRef(given(named.rotation(), field + ".rotation"), named.leg());
    }

    private static <T> T given(@Nullable T value, String field) {
        if (value == null) {
            throw refusal(Text.of("The edit has no {0}.", "调整中缺少 {0}。", field));
        }
        return value;
    }

    private static BadInputException refusal(Text problem) {
        return new BadInputException(Place.NOWHERE, "", problem, Text.EMPTY);
    }
}
