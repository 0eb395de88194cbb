package org.jiaolu.read.roster;

import static org.jiaolu.format.RosterForm.DAY;
import static org.jiaolu.format.RosterForm.INSPECTION;
import static org.jiaolu.format.RosterForm.NEXT;
import static org.jiaolu.format.RosterForm.ROTATION;
import static org.jiaolu.format.RosterForm.TRAINS;
import static org.jiaolu.format.RosterForm.TYPE;
import static org.jiaolu.format.RosterForm.WAIT;
import static org.jiaolu.format.RosterForm.WEEKDAY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jiaolu.chains.ChainText;
import org.jiaolu.chains.TrainFaults;
import org.jiaolu.format.Column;
import org.jiaolu.format.RosterForm;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Row;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.read.table.Table;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/**
 * Reads the plan from the editable columns of the rotations sheet, and from nothing else. It takes the sheet at its
 * word: a chain that cannot be worked is left for the judge, and only what cannot be understood is a fault.
 */
final class RotationsReader {
    /** Times are seconds in an {@code int}, which holds some 24,000 days. */
    static final int MOST_DAYS = 10_000;

    private final Scenario scenario;
    private final Findings findings;
    private final boolean dropsTrains;
    private final ChainText chains;
    private final List<Fault> chainFaults = new ArrayList<>();

    /** @param dropsTrains whether a train that the timetable lacks is taken out of its chain, with a warning */
    RotationsReader(Scenario scenario, Findings findings, boolean dropsTrains) {
        this.dropsTrains = dropsTrains;
        this.scenario = scenario;
        this.findings = findings;
        this.chains = new ChainText(scenario);
    }

    /** Throws with every fault found. */
    Plan read(Sheet sheet) {
        Table table = Table.read(sheet, RosterForm.FORM, findings);
        checkColumns(table);
        checkPeriod(table);
        findings.throwIfFaulty();
        Map<String, List<DayRow>> rowsByName = rowsByName(table);
        Set<String> takenNames = new HashSet<>(rowsByName.keySet());
        List<Stretch> stretches = new ArrayList<>();
        Map<String, RotationRows.Onward> emptied = new HashMap<>();
        rowsByName.forEach((name, rows) -> {
            RotationRows rotation = new RotationRows(scenario, name, rows, takenNames);
            List<Stretch> own = rotation.stretches();
            stretches.addAll(own);
            if (dropsTrains && own.isEmpty() && rows.stream().anyMatch(DayRow::counts)) {
                emptied.put(name, rotation.onward());
            }
        });
        stretches.replaceAll(stretch -> passing(emptied, stretch));
        findings.throwIfFaulty();
        if (stretches.isEmpty()) {
            findings.fault(new Fault(
                    sheet.place(),
                    "",
                    Text.of("This sheet has no trains.", "本表中没有任何车次。"),
                    Text.of("Fill in the chains, or make a new plan.", "请填入交路，或重新编制。")));
        }
        return new StretchJoiner(scenario, stretches, findings).plan();
    }

    /** A unit stands idle through a rotation that has lost all its trains. */
    private static Stretch passing(Map<String, RotationRows.Onward> emptied, Stretch stretch) {
        RotationRows.Onward onward = emptied.remove(stretch.next());
        return onward == null
                ? stretch
                : passing(emptied, stretch.leadingTo(onward.next(), stretch.days() + onward.days()));
    }

    private void checkColumns(Table table) {
        List<Column> needed = new ArrayList<>(List.of(ROTATION, DAY, TRAINS, NEXT, WAIT));
        if (scenario.plansMaintenance()) {
            needed.add(INSPECTION);
        }
        if (scenario.period().isWeek()) {
            needed.add(WEEKDAY);
        }
        List<Text> missing = needed.stream()
                .filter(column -> !table.has(column))
                .map(Column::name)
                .toList();
        if (!missing.isEmpty()) {
            findings.fault(new Fault(
                    table.sheet().place(),
                    "",
                    Text.of("This sheet has no column {0}.", "本表缺少列：{0}。", missing),
                    Text.of("Add the column under that header, or make a new plan.", "请按此表头补上该列，或重新编制。")));
        }
    }

    /** Rotations of a week, taken for those of a day, would be another plan. */
    private void checkPeriod(Table table) {
        if (!scenario.period().isWeek()
                && table.has(WEEKDAY)
                && table.rows().stream().anyMatch(row -> !row.cell(WEEKDAY).isBlank())) {
            findings.warn(new Fault(
                    table.sheet().place(),
                    "",
                    Text.of(
                            "The column {0} is not read: the input sheets are for one day that repeats.",
                            "“{0}”列未被读取：各输入表是按每日相同编制的。", WEEKDAY.name()),
                    Text.of(
                            "For a week, give the trains their running days and make a new plan.",
                            "如需按周编制，请为车次填写开行日并重新编制。")));
        }
    }

    /** A row with no name belongs to the rotation above it. */
    private Map<String, List<DayRow>> rowsByName(Table table) {
        Map<String, List<DayRow>> rowsByName = new LinkedHashMap<>();
        String name = "";
        for (Row row : table.rows()) {
            if (List.of(ROTATION, TRAINS, INSPECTION, NEXT, WAIT, TYPE).stream()
                    .allMatch(column -> row.cell(column).isBlank())) {
                continue;
            }
            name = row.cell(ROTATION).isBlank() ? name : row.text(ROTATION);
            if (name.isEmpty()) {
                row.fault(
                        ROTATION,
                        Text.of("This row belongs to no rotation.", "此行不属于任何交路。"),
                        Text.of("Give it a name, such as R1.", "请填写交路名称，如 R1。"));
            }
            List<DayRow> rows = rowsByName.computeIfAbsent(name, unused -> new ArrayList<>());
            rows.add(dayRow(row, rows));
        }
        return rowsByName;
    }

    /** A row with no day is the day after the row above it, or the first after that which has its weekday. */
    private DayRow dayRow(Row row, List<DayRow> above) {
        Integer weekday = scenario.period().isWeek() ? WeekdayCells.weekday(row, WEEKDAY) : null;
        int previous = 0;
        Integer dayZero = null;
        for (int i = above.size() - 1; i >= 0 && (previous == 0 || (weekday != null && dayZero == null)); i--) {
            DayRow earlier = above.get(i);
            if (earlier.counts()) {
                previous = previous == 0 ? earlier.day() : previous;
                dayZero = earlier.weekday() == null ? null : Integer.valueOf(earlier.weekday() - earlier.day());
            }
        }
        int skipped = weekday == null || dayZero == null ? 0 : PlanPeriod.WEEK.wrap(weekday - dayZero - previous - 1);
        int day = Objects.requireNonNullElse(row.integer(DAY, 1, MOST_DAYS), previous + 1 + skipped);
        String text = row.text(TRAINS);
        if (RosterForm.saysStands(text)) {
            return new DayRow(row, day, weekday, List.of(), true);
        }
        int known = chainFaults.size();
        List<Leg> legs = chains.read(text, row.cell(TRAINS).place(), chainFaults).stream()
                .map(leg -> leg.onDay(day))
                .toList();
        chainFaults.subList(known, chainFaults.size()).forEach(this::report);
        return new DayRow(row, day, weekday, legs, !legs.isEmpty() || chainFaults.size() > known);
    }

    private void report(Fault fault) {
        if (dropsTrains && fault.problem().equals(TrainFaults.NO_SUCH_TRAIN)) {
            findings.warn(new Fault(
                    fault.place(),
                    fault.found(),
                    fault.problem(),
                    Text.of("It was taken out of its rotation.", "已将其从交路中去掉。")));
        } else {
            findings.fault(fault);
        }
    }
}
