package org.jiaolu.write.roster;

import static org.jiaolu.write.roster.Sheets.cells;
import static org.jiaolu.write.roster.Sheets.only;

import java.util.List;
import java.util.stream.Collectors;
import org.jiaolu.format.Terms;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Train;
import org.jiaolu.report.FormationChange;
import org.jiaolu.report.PeriodDays;
import org.jiaolu.report.TrainFormation;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;
import org.jspecify.annotations.Nullable;

/** Each train's formation and load, and each station's couplings and splits. */
final class FormationSheets {

    private FormationSheets() {}

    static void write(Sheets sheets) {
        formations(sheets);
        List<FormationChange> changes = FormationChange.of(sheets.assessment());
        if (!changes.isEmpty()) {
            changes(sheets, changes);
        }
    }

    private static void formations(Sheets sheets) {
        List<TrainFormation> formations = TrainFormation.of(sheets.scenario(), sheets.workings());
        boolean cars = formations.stream().anyMatch(formation -> formation.cars() != null);
        boolean seats = formations.stream().anyMatch(formation -> formation.seats() != null);
        boolean first = formations.stream().anyMatch(formation -> formation.seatsFirst() != null);
        boolean loads = formations.stream().anyMatch(formation -> formation.load() != null);
        SheetWriter sheet =
                sheets.open(Text.of("Formations", "列车编组"), Text.of("The formation of each train", "各车次的编组"));
        sheet.note(Text.of(
                "{0}{1} {2}",
                "{0}{1}{2}",
                loads
                        ? Text.of(
                                "The load is the seats needed as a share of those offered, in the fuller class. ",
                                "客座率是所需座席占定员的比例，取较满的席别。")
                        : Text.EMPTY,
                TrainFormation.NO_ORDER,
                Terms.COMPUTED));
        sheet.header(cells(
                Terms.TRAIN,
                sheets.inWeek(Terms.WEEKDAYS),
                Terms.FROM,
                Terms.DEPARTS,
                Terms.TO,
                Terms.ARRIVES,
                Text.of("Units", "组数"),
                Text.of("Formation", "编组"),
                only(cars, Text.of("Cars", "辆数")),
                only(seats, Text.of("Seats needed", "所需\n座席")),
                only(seats, Text.of("Seats", "定员")),
                only(first, Text.of("First class needed", "所需\n一等座")),
                only(first, Text.of("First class", "一等座\n定员")),
                only(loads, Text.of("Load", "客座率")),
                Text.of("Rotations", "担当交路")));
        for (TrainFormation formation : formations) {
            Train train = formation.train();
            sheet.row(cells(
                    sheets.name(train),
                    sheets.inWeek(PeriodDays.names(formation.days())),
                    train.from(),
                    StyledValue.time(train.departure()),
                    train.to(),
                    StyledValue.time(train.arrival()),
                    formation.types().size(),
                    TrainFormation.describe(formation.types()),
                    only(cars, formation.cars()),
                    only(seats, train.needs().seats()),
                    only(seats, formation.seats()),
                    only(first, train.needs().seatsFirst()),
                    only(first, formation.seatsFirst()),
                    only(loads, load(formation.load())),
                    Text.of(
                            "{0}",
                            "{0}",
                            formation.rotations().stream().map(Rotation::id).toList())));
        }
        sheet.freezeColumns(1);
        sheet.filter();
    }

    private static StyledValue load(@Nullable Double share) {
        if (share == null) {
            return StyledValue.BLANK;
        }
        return share > 1 ? StyledValue.percent(share).filled(Tint.BAD) : StyledValue.percent(share);
    }

    private static void changes(Sheets sheets, List<FormationChange> changes) {
        SheetWriter sheet = sheets.open(Text.of("Couplings", "重联解编"), FormationChange.TITLE);
        sheet.note(FormationChange.NOTE);

        sheet.header(cells(
                Terms.STATION,
                FormationChange.TIME,
                sheets.inWeek(Terms.WEEKDAYS),
                FormationChange.KIND,
                Terms.TRAIN,
                FormationChange.PARTS));
        int group = 0;
        String station = "";
        for (FormationChange change : changes) {
            group += change.station().equals(station) ? 0 : 1;
            station = change.station();
            sheet.bandedRow(
                    group,
                    cells(
                            station,
                            StyledValue.time(change.time()),
                            sheets.inWeek(PeriodDays.names(change.days())),
                            change.kind().label(),
                            sheets.name(change.train()),
                            change.describe(sheets.scenario()).stream()
                                    .map(part -> part.in(sheets.language()))
                                    .collect(Collectors.joining("\n"))));
        }
        sheet.filter();
    }
}
