package org.jiaolu.write.roster;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.assess.Connection;
import org.jiaolu.format.Terms;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.report.PeriodDays;
import org.jiaolu.solve.bound.Imbalance;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;

/** The plan's empty runs, and the stations that make them necessary. */
final class EmptyRunSheets {
    private EmptyRunSheets() {}

    static void write(Sheets sheets, List<Imbalance> imbalances) {
        if (sheets.assessment().figures().emptyRuns() > 0) {
            runs(sheets);
        }
        if (!imbalances.isEmpty()) {
            imbalances(sheets, imbalances);
        }
    }

    private static void runs(Sheets sheets) {
        SheetWriter sheet = sheets.open(Text.of("Empty legs", "回送安排"), Text.of("Empty runs of the plan", "回送安排"));
        sheet.note(Text.of(
                "Runs {3}: {0}, with {1} km. {2}",
                "{3} {0} 趟，共 {1} 公里。{2}",
                sheets.assessment().figures().emptyRuns(),
                sheets.assessment().figures().emptyKm(),
                Terms.COMPUTED,
                PeriodDays.each(sheets.scenario().period())));
        sheet.header(Sheets.cells(
                Terms.ROTATION,
                Terms.DAY,
                sheets.inWeek(Terms.WEEKDAY),
                Terms.TYPE,
                Terms.FROM,
                Terms.DEPARTS,
                Terms.TO,
                Terms.ARRIVES,
                Terms.DISTANCE,
                Text.of("After", "前一\n车次"),
                Text.of("Before", "后一\n车次")));

        Map<String, Leg> legBefore = new HashMap<>();
        sheets.assessment().plan().rotations().forEach(rotation -> legBefore.put(rotation.next(), rotation.last()));
        for (Connection connection : sheets.assessment().connections()) {
            Rotation rotation = connection.rotation();
            Leg run = connection.before();
            Leg before = legBefore.put(rotation.id(), run);
            if (run.isEmptyRun() && before != null) {
                sheet.row(Sheets.cells(
                        StyledValue.of(rotation.id()).centred(),
                        StyledValue.of(run.day()).centred(),
                        sheets.weekday(rotation, run.day()),
                        rotation.type(),
                        run.from(),
                        StyledValue.time(run.departure()),
                        run.to(),
                        StyledValue.time(run.arrival()),
                        sheets.km(run),
                        sheets.name(before),
                        sheets.name(connection.after())));
            }
        }
        sheet.filter();
    }

    private static void imbalances(Sheets sheets, List<Imbalance> imbalances) {
        SheetWriter sheet =
                sheets.open(Text.of("Imbalance", "到发不平衡"), Text.of("Stations that do not balance", "到发不平衡的车站"));
        sheet.note(Text.of(
                "Units {0} on the timetable's trains. Only empty runs, or a depot that serves two stations, can make"
                        + " up the difference.",
                "按时刻表车次的{0}组数计。差额只能靠回送，或靠连通两站的动车所来弥补。",
                PeriodDays.each(sheets.scenario().period())));
        sheet.header(
                Terms.STATION,
                Terms.TYPE,
                Text.of("Arrivals", "到达"),
                Text.of("Departures", "出发"),
                Text.of("Surplus", "到达减\n出发"));
        imbalances.stream()
                .sorted(Comparator.comparingInt(imbalance -> -Math.abs(imbalance.surplus())))
                .forEach(imbalance -> sheet.row(
                        imbalance.station(),
                        imbalance.types().isEmpty() ? Text.of("all", "全部") : String.join("|", imbalance.types()),
                        imbalance.arrivals(),
                        imbalance.departures(),
                        StyledValue.of(imbalance.surplus()).formatted("+0;-0;0").bold()));
        sheet.filter();
    }
}
