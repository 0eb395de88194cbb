package org.jiaolu.write.roster;

import static org.jiaolu.write.roster.Sheets.cells;
import static org.jiaolu.write.roster.Sheets.only;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.format.RosterForm;
import org.jiaolu.format.Terms;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Segment;
import org.jiaolu.model.Train;
import org.jiaolu.report.NightLoad;
import org.jiaolu.report.PeriodDays;
import org.jiaolu.report.RotationPattern;
import org.jiaolu.report.RotationPatterns;
import org.jiaolu.report.UnitWeek;
import org.jiaolu.report.UsualDay;
import org.jiaolu.report.WeekdayFigures;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;
import org.jspecify.annotations.Nullable;

/** A week as people read it: by unit, by pattern, by what differs from the usual day, and by weekday. */
final class WeekSheets {
    private static final int DAY_DIGITS = 29;

    private final Sheets sheets;
    private final Assessment assessment;
    private final RotationPatterns patterns;
    private final boolean typed;
    private final boolean maintained;

    WeekSheets(Sheets sheets) {
        this.sheets = sheets;
        assessment = sheets.assessment();
        patterns = RotationPatterns.of(assessment);
        typed = !sheets.scenario().typeNames().isEmpty();
        maintained = sheets.scenario().plansMaintenance();
    }

    void write() {
        units();
        patterns();
        differences();
        weekdays();
    }

    private void units() {
        SheetWriter sheet = sheets.open(
                Text.of("Week by unit", "周运用表"), Text.of("What each unit does on each day of the week", "各组车一周的任务"));
        sheet.note(Text.of(
                "A row is one unit's week. A cell gives the pattern and rotation, where and when the day begins and ends, and its trains. On Monday the unit goes on in the row named last. {0}",
                "每行是一组车一周的任务。格内依次为交路模式（交路）、当天始发与终到、担当车次。下周一起，该组车改按最后一列所指的行运行。{0}", Terms.COMPUTED));
        List<@Nullable Object> header = new ArrayList<>(cells(Text.of("Row", "行号"), only(typed, Terms.TYPE)));
        int first = header.size();
        header.addAll(PeriodDays.week());
        header.add(Text.of("Next week", "下周\n行号"));
        sheet.header(header);
        for (UnitWeek week : UnitWeek.of(assessment)) {
            List<@Nullable Object> row =
                    new ArrayList<>(cells(StyledValue.of(week.number()).bold().centred(), only(typed, week.type())));
            week.days().forEach(day -> row.add(day(day)));
            row.add(StyledValue.of(week.next()).centred());
            sheet.row(row);
        }
        PlanPeriod.WEEK.eachDay().forEach(day -> sheet.width(first + day, DAY_DIGITS));
        sheet.freezeColumns(first);
        sheet.landscape();
    }

    private StyledValue day(UnitWeek.Day day) {
        List<Text> lines = new ArrayList<>();
        boolean broken = false;
        for (UnitWeek.Part part : day.parts()) {
            Segment segment = part.segment();
            lines.add(Text.of(
                    "{0} ({1})",
                    "{0}（{1}）", part.name(patterns), part.rotation().id()));
            lines.add(Text.verbatim(segment.first().from() + " "
                    + Times.clock(segment.first().departure()) + " → "
                    + segment.last().to() + " " + Times.clock(segment.last().arrival())));
            lines.add(Text.verbatim(sheets.chain(segment.legs())));
            broken |= !sheets.breaches().of(part.rotation()).isEmpty();
        }
        if (day.parts().isEmpty()) {
            lines.add(day.standing());
        }
        day.inspectedAt().forEach(depot -> lines.add(Text.of("▲ level 1 at {0}", "▲ {0}一级修", depot)));
        StyledValue cell = StyledValue.of(
                lines.stream().map(line -> line.in(sheets.language())).collect(Collectors.joining("\n")));
        if (broken || !day.inspectedAt().isEmpty()) {
            return cell.filled(broken ? Tint.BAD : Tint.GOOD);
        }
        return day.parts().isEmpty() ? cell.filled(Tint.GREY) : cell;
    }

    private void patterns() {
        SheetWriter sheet = sheets.open(Text.of("Patterns", "交路模式"), Text.of("Rotations by pattern", "交路模式"));
        sheet.note(Text.of(
                "A rotation that is the same on several weekdays stands here once, with a row for each of its days. {0}",
                "一周中几天都相同的交路只列一次，每天一行。{0}", Terms.COMPUTED));
        List<@Nullable Object> header = cells(
                Terms.PATTERN,
                only(maintained, Terms.DEPOT),
                only(typed, Terms.TYPE),
                Terms.DAY,
                Terms.WEEKDAYS,
                RosterForm.TRAINS.name(),
                Terms.FROM,
                Terms.DEPARTS,
                Terms.TO,
                Terms.ARRIVES,
                Terms.DISTANCE,
                only(maintained, RosterForm.header(RosterForm.INSPECTION)),
                Text.of("Then", "后续模式"),
                Text.of("Rotations", "对应交路"));
        sheet.header(header);
        int group = 0;
        for (RotationPattern pattern : patterns.all()) {
            List<Segment> segments = pattern.rotation().segments();
            for (int i = 0; i < segments.size(); i++) {
                sheet.bandedRow(group, row(pattern, segments.get(i), i == 0, i == segments.size() - 1));
            }
            group++;
        }
        sheet.widest(header.indexOf(RosterForm.TRAINS.name()), Sheets.CHAIN_DIGITS);
        sheet.widest(header.size() - 2, 30);
        sheet.widest(header.size() - 1, 24);
        sheet.freezeColumns(1);
        sheet.filter();
    }

    private List<@Nullable Object> row(RotationPattern pattern, Segment segment, boolean first, boolean last) {
        Rotation rotation = pattern.rotation();
        StyledValue name = StyledValue.of(pattern.name()).bold().centred();
        return cells(
                sheets.breaches().of(rotation).isEmpty() ? name : name.filled(Tint.BAD),
                only(maintained, pattern.group()),
                only(typed, rotation.type()),
                StyledValue.of(segment.day()).centred(),
                StyledValue.of(pattern.weekdays(segment.day())).bold(),
                sheets.chain(segment.legs()),
                segment.first().from(),
                StyledValue.time(segment.first().departure()),
                segment.last().to(),
                StyledValue.time(segment.last().arrival()),
                sheets.km(segment.legs()),
                only(maintained, last ? rotation.toDepot() : null),
                last ? patterns.onward(pattern) : null,
                first ? pattern.rotations().stream().map(Rotation::id).collect(Collectors.joining(", ")) : null);
    }

    private void differences() {
        UsualDay usual = UsualDay.of(assessment);
        SheetWriter sheet = sheets.open(Text.of("Differences", "各日差异"), UsualDay.TITLE);
        sheet.paragraph(usual.sentence());
        if (usual.differences().isEmpty()) {
            return;
        }
        sheet.header(
                Terms.WEEKDAYS,
                Terms.TRAIN,
                Terms.FROM,
                Terms.DEPARTS,
                Terms.TO,
                Terms.ARRIVES,
                UsualDay.KIND,
                UsualDay.INSTEAD,
                UsualDay.USUALLY);
        int group = 0;
        List<Integer> days = List.of();
        for (UsualDay.Difference difference : usual.differences()) {
            Train train = difference.train();
            group += days.equals(difference.days()) ? 0 : 1;
            days = difference.days();
            sheet.bandedRow(
                    group,
                    cells(
                            StyledValue.of(PeriodDays.names(days)).bold(),
                            sheets.name(train),
                            train.from(),
                            StyledValue.time(train.departure()),
                            train.to(),
                            StyledValue.time(train.arrival()),
                            difference.kind().label(),
                            difference.instead(),
                            difference.usually()));
        }
        sheet.widest(7, 44);
        sheet.widest(8, 44);
        sheet.filter();
    }

    private void weekdays() {
        SheetWriter sheet = sheets.open(Text.of("By weekday", "分日指标"), Text.of("Figures by weekday", "分日指标"));
        weekHeader(sheet, Text.of("Figure", "指标"), Text.of("Week", "全周"));
        for (WeekdayFigures.Line line : WeekdayFigures.lines(assessment)) {
            List<@Nullable Object> row = new ArrayList<>(List.of(line.label()));
            line.values().forEach(value -> row.add(StyledValue.rounded(value)));
            row.add(
                    line.addsUp()
                            ? StyledValue.rounded(line.values().stream()
                                            .mapToDouble(Double::doubleValue)
                                            .sum())
                                    .bold()
                            : null);
            sheet.row(row);
        }
        loads(
                sheet,
                Text.of("Level-1 inspections on the night after each day", "各动车所当晚的一级修"),
                Terms.DEPOT,
                NightLoad.depots(assessment));
        loads(
                sheet,
                Text.of("Units at stations on the night after each day", "各站当晚的过夜组数"),
                Terms.STATION,
                NightLoad.stations(assessment));
        PlanPeriod.WEEK.eachDay().forEach(day -> sheet.width(day + 1, 11));
    }

    private static void loads(SheetWriter sheet, Text heading, Text kind, List<NightLoad> loads) {
        if (loads.isEmpty()) {
            return;
        }
        sheet.heading(heading);
        weekHeader(sheet, kind, Text.of("Room", "能力"));
        for (NightLoad load : loads) {
            List<@Nullable Object> row = new ArrayList<>(List.of(load.place()));
            load.nights().forEach(units -> row.add(night(units, load.room())));
            row.add(load.room());
            sheet.row(row);
        }
    }

    private static StyledValue night(int units, @Nullable Integer room) {
        StyledValue cell = StyledValue.of(units);
        return room == null || units < room ? cell : cell.filled(units > room ? Tint.BAD : Tint.WARNING);
    }

    private static void weekHeader(SheetWriter sheet, Text first, Text last) {
        sheet.header(Stream.of(List.of(first), PeriodDays.week(), List.of(last))
                .flatMap(List::stream)
                .toList());
    }
}
