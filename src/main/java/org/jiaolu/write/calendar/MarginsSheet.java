package org.jiaolu.write.calendar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jiaolu.calendar.replay.PackageUse;
import org.jiaolu.calendar.replay.UnitAccount;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.model.Limits;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;
import org.jspecify.annotations.Nullable;

/** Each unit's km and days, the least that it had left under each limit, and what it has left at the end. */
final class MarginsSheet {

    private MarginsSheet() {}

    static void write(ReportSheets sheets) {
        boolean maintained = sheets.calendar().scenario().plansMaintenance();
        Text name = Text.of("Km and margins", "走行与余量");
        SheetWriter sheet = sheets.open(name, name);
        List<Text> header = new ArrayList<>(List.of(
                CalendarForm.UNIT,
                ReportSheets.TYPE,
                Text.of("Km", "走行公里"),
                Text.of("Days worked", "上线天数"),
                Text.of("Days standing", "备用天数"),
                Text.of("Days away", "停用天数"),
                Text.of("Changes of duty", "换车次数")));
        if (maintained) {
            sheet.note(Text.of(
                    "A margin is the least that the unit had left under that limit while running.",
                    "余量是动车组上线期间距该项上限的最小剩余。"));
            header.addAll(List.of(
                    Text.of("Level 1", "一级修次数"),
                    Text.of("Level 2", "二级修次数"),
                    Text.of("Level-1 km margin", "一级修里程余量"),
                    Text.of("Level-1 time margin", "一级修时间余量"),
                    Text.of("Level-2 km margin", "二级修里程余量"),
                    Text.of("Level-2 days margin", "二级修天数余量"),
                    Text.of("Km to level 2 at the end", "期末距二级修公里"),
                    Text.of("Days to level 2 at the end", "期末距二级修天数")));
        }
        sheet.header(header);
        for (UnitAccount unit : sheets.verdict().accounts()) {
            List<@Nullable Object> row = new ArrayList<>(Arrays.asList(
                    StyledValue.of(unit.name()).bold(),
                    unit.end().type(),
                    StyledValue.number(unit.km(), 0),
                    unit.daysWorked(),
                    Math.max(0, sheets.calendar().days() - unit.daysWorked() - unit.daysAway()),
                    unit.daysAway(),
                    unit.changesOfDuty()));
            if (maintained) {
                row.addAll(margins(unit));
            }
            sheet.row(row);
        }
        sheet.freezeColumns(1);
        sheet.filter();
        sheet.landscape();
    }

    private static List<StyledValue> margins(UnitAccount unit) {
        UnitAccount.Margins least = unit.margins();
        StyledValue span = StyledValue.duration(least.level1SpanSeconds());
        return List.of(
                StyledValue.of(unit.level1Count()),
                StyledValue.of(unit.level2Count()),
                margin(least.level1Km()),
                least.level1SpanSeconds() < 0 ? span.filled(Tint.BAD) : span,
                margin(Double.isInfinite(least.level2Km()) ? null : Double.valueOf(least.level2Km())),
                margin(least.level2Days() == Integer.MAX_VALUE ? null : Integer.valueOf(least.level2Days())),
                margin(leastAtEnd(unit, PackageUse::kmLeft)),
                margin(leastAtEnd(unit, PackageUse::daysLeft)));
    }

    private static @Nullable Number leastAtEnd(UnitAccount unit, Function<PackageUse, @Nullable Number> left) {
        return unit.packagesAtEnd().stream()
                .map(left)
                .filter(Objects::nonNull)
                .min(Comparator.comparingDouble(Number::doubleValue))
                .orElse(null);
    }

    /** Blank where there is no limit, and red where it is passed. */
    static StyledValue margin(@Nullable Number figure) {
        if (figure == null) {
            return StyledValue.BLANK;
        }
        double left = figure.doubleValue();
        return left < -Limits.KM_SLACK
                ? StyledValue.rounded(left).filled(Tint.BAD)
                : StyledValue.number(Math.max(0, left), 0);
    }
}
