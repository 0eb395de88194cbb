package org.jiaolu.write.roster;

import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.format.Terms;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Segment;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;

/** What each unit works in a day. */
final class SegmentsSheet {
    private SegmentsSheet() {}

    static void write(Sheets sheets) {
        SheetWriter sheet =
                sheets.open(Text.of("Segments", "交路段"), Text.of("Segments: one unit, one day", "交路段（一组车一天的任务）"));
        sheet.note(Terms.COMPUTED);
        sheet.header(Sheets.cells(
                Terms.ROTATION,
                Terms.DAY,
                sheets.inWeek(Terms.WEEKDAY),
                Text.of("Mode", "运用\n方式"),
                Text.of("Trains", "担当车次"),
                Terms.FROM,
                Terms.DEPARTS,
                Terms.TO,
                Terms.ARRIVES,
                Text.of("Runs", "趟数"),
                Terms.DISTANCE,
                Terms.UTILISATION,
                Text.of("Running time", "旅行\n时间"),
                Text.of("Connection time (min)", "接续时间\n（分钟）"),
                Text.of("Shortest turn (min)", "最短接续\n（分钟）")));
        int group = 0;
        for (Rotation rotation : sheets.assessment().plan().rotations()) {
            List<Segment> segments = rotation.segments();
            Text mode = segments.size() == 1 ? Text.of("fixed", "固定") : Text.of("flexible", "不固定");
            for (Segment segment : segments) {
                row(sheets, sheet, group, rotation, mode, segment);
            }
            group++;
        }
        sheet.widest(sheets.withWeekday(3), Sheets.CHAIN_DIGITS);
        sheet.freezeColumns(sheets.withWeekday(2));
        sheet.filter();
    }

    private static void row(
            Sheets sheets, SheetWriter sheet, int group, Rotation rotation, Text mode, Segment segment) {
        List<Leg> legs = segment.legs();
        int running =
                legs.stream().mapToInt(leg -> leg.arrival() - leg.departure()).sum();
        StyledValue shortest = IntStream.range(1, legs.size())
                .filter(i -> !sheets.scenario()
                        .turnTimes()
                        .goesThrough(legs.get(i - 1).train(), legs.get(i).train()))
                .mapToObj(i -> legs.get(i).departure() - legs.get(i - 1).arrival())
                .min(Integer::compare)
                .map(Sheets::minutes)
                .orElse(StyledValue.BLANK);
        sheet.bandedRow(
                group,
                Sheets.cells(
                        StyledValue.of(rotation.id()).centred(),
                        StyledValue.of(segment.day()).centred(),
                        sheets.weekday(rotation, segment.day()),
                        mode,
                        sheets.chain(legs),
                        segment.first().from(),
                        StyledValue.time(segment.first().departure()),
                        segment.last().to(),
                        StyledValue.time(segment.last().arrival()),
                        legs.size(),
                        sheets.km(legs),
                        StyledValue.duration(segment.utilisationSeconds()),
                        StyledValue.duration(running),
                        Sheets.minutes(segment.utilisationSeconds() - running),
                        shortest));
    }
}
