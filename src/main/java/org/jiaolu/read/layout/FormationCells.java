package org.jiaolu.read.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.Train;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.DateCells;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.NumberCells;
import org.jiaolu.text.Text;

/** Reads what a timetable asks of a train's formation: its units, seats and cars. */
final class FormationCells {
    private static final Set<String> ONE_UNIT =
            Set.of("单组", "单", "单编", "否", "no", "n", "false", "single", "不重联", "非重联");
    private static final Set<String> TWO_UNITS =
            Set.of("重联", "重聯", "双组", "是", "yes", "y", "true", "coupled", "double", "√", "8+8");
    private static final Pattern RANGE = Pattern.compile("([1-8])(?:\\.0)?(?: ?(?:[-~–—至到]|to) ?([1-8]))? ?组?");
    private static final int FEWEST_CARS = 4;
    private static final int MOST_SEATS = 100_000;

    private FormationCells() {}

    static void units(DraftTrain draft, Cell cell) {
        String text = Words.plain(cell.text());
        if (ONE_UNIT.contains(text) || TWO_UNITS.contains(text)) {
            text = ONE_UNIT.contains(text) ? "1" : "2";
        }
        // Excel makes a date of 1-3. Whichever of the two became the month, the smaller is the least.
        Matcher range = RANGE.matcher(DateCells.typedAsRange(cell.text()).orElse(text));
        if (range.matches()) {
            int least = Integer.parseInt(range.group(1));
            int most = range.group(2) == null ? least : Integer.parseInt(range.group(2));
            if (least <= most) {
                // "G1(重联)" has two units, whatever a column filled with ones says.
                setUnits(draft, most == 1 ? draft.units : least, most == 1 ? draft.units : most);
                return;
            }
        }
        draft.fault(
                cell,
                Text.of("A train has from 1 to {0} units.", "一个车次由 1 至 {0} 组动车组担当。", Train.MOST_UNITS),
                Text.of("Write its units, not its cars: 1, 2, or a range such as 1-3.", "请填组数而不是辆数，如 1、2 或范围 1-3。"));
    }

    /** Hardly any railway runs every train with four units or more, but many with so many cars. */
    static void checkNotCars(List<DraftTrain> drafts, Cell header, Findings findings) {
        if (!drafts.isEmpty() && drafts.stream().allMatch(draft -> draft.units >= FEWEST_CARS)) {
            findings.warn(header.fault(
                    Text.of(
                            "Every train is given {0} units or more, so this column may count cars.",
                            "各车次均为 {0} 组或更多，此列可能是辆数。", FEWEST_CARS),
                    Text.of("If it does, give --columns units=none.", "如是辆数，请使用 --columns 组数=none。")));
        }
    }

    /** For a type or a note that calls the train coupled. */
    static void couple(DraftTrain draft) {
        Integer most = draft.needs.mostUnits();
        draft.units = Math.max(2, draft.units);
        if (most != null) {
            setUnits(draft, draft.units, Math.max(draft.units, most));
        }
    }

    private static void setUnits(DraftTrain draft, int least, int most) {
        draft.units = least;
        draft.needs = new FormationNeeds(most, draft.needs.seats(), draft.needs.seatsFirst(), draft.needs.maxCars());
    }

    static void need(DraftTrain draft, Field field, Cell cell) {
        int least = field == Field.MAX_CARS ? 1 : 0;
        Optional<Integer> count = NumberCells.parse(cell, "seats", "cars", "座", "席", "人", "辆", "节")
                .filter(value -> value >= least && value <= MOST_SEATS && value == Math.rint(value))
                .map(Double::intValue);
        if (count.isEmpty()) {
            draft.fault(
                    cell,
                    Text.of("{0} must be a whole number from {1}.", "“{0}”须为不小于 {1} 的整数。", field.label(), least),
                    Text.of("Correct it, or leave it empty.", "请改正或留空。"));
            return;
        }
        FormationNeeds needs = draft.needs;
        draft.needs = new FormationNeeds(
                needs.mostUnits(),
                field == Field.SEATS ? count.get() : needs.seats(),
                field == Field.SEATS_FIRST ? count.get() : needs.seatsFirst(),
                field == Field.MAX_CARS ? count.get() : needs.maxCars());
    }
}
