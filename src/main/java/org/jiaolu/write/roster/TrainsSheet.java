package org.jiaolu.write.roster;

import static org.jiaolu.write.roster.Sheets.cells;
import static org.jiaolu.write.roster.Sheets.only;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.Legs;
import org.jiaolu.format.Terms;
import org.jiaolu.model.Leg;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.TrainRun;
import org.jiaolu.model.Turn;
import org.jiaolu.report.Turns;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;
import org.jspecify.annotations.Nullable;

/** Every run in working order with the connection that follows it, and then the trains that no unit works. */
final class TrainsSheet {
    private final Sheets sheets;
    private final boolean turnsVary;
    private final int preferredSeconds;

    TrainsSheet(Sheets sheets) {
        this.sheets = sheets;
        preferredSeconds = sheets.scenario().rules().preferredTurnaroundSeconds();
        turnsVary = Turns.vary(sheets.scenario());
    }

    void write() {
        SheetWriter sheet = sheets.open(Text.of("Trains", "车次担当"), Text.of("Trains, in working order", "车次担当表（按担当顺序）"));
        sheet.note(Terms.COMPUTED);
        sheet.header(cells(
                Terms.ROTATION,
                Terms.DAY,
                sheets.inWeek(Terms.WEEKDAY),
                Terms.TRAIN,
                Terms.FROM,
                Terms.DEPARTS,
                Terms.TO,
                Terms.ARRIVES,
                Terms.DISTANCE,
                Text.of("Next run", "接续\n车次"),
                Text.of("Connection (min)", "接续时间\n（分钟）"),
                only(turnsVary, Text.of("Needs (min)", "所需时间\n（分钟）")),
                only(turnsVary, Text.of("Set by", "依据")),
                Terms.REMARK));
        int group = 0;
        for (Connection connection : sheets.assessment().connections()) {
            sheet.bandedRow(group, row(connection));
            group += connection.endsRotation() ? 1 : 0;
        }
        for (TrainRun run : sheets.scenario().runs()) {
            if (sheets.workings().rotations(run).isEmpty()) {
                List<@Nullable Object> row = new ArrayList<>(cells(
                        null,
                        null,
                        sheets.inWeek(
                                StyledValue.of(PlanPeriod.dayName(run.day())).centred())));
                row.addAll(run(Leg.of(1, run.train())));
                row.addAll(cells(
                        null,
                        null,
                        only(turnsVary, null),
                        only(turnsVary, null),
                        Text.of("no unit works it", "无动车组担当")));
                sheet.row(row, Tint.BAD);
            }
        }
        sheet.freezeColumns(sheets.withWeekday(3));
        sheet.filter();
    }

    private List<@Nullable Object> row(Connection connection) {
        Leg leg = connection.before();
        Rotation rotation = connection.rotation();
        List<@Nullable Object> row = new ArrayList<>(cells(
                StyledValue.of(rotation.id()).centred(),
                StyledValue.of(leg.day()).centred(),
                sheets.weekday(rotation, leg.day())));
        row.addAll(run(leg));
        row.add(name(connection.after()));
        StyledValue minutes = Sheets.minutes(connection.seconds());
        boolean broken = sheets.breaches().between(rotation, leg, connection.after());
        boolean tight = connection.tightSeconds(sheets.scenario(), preferredSeconds) > 0;
        row.add(broken ? minutes.filled(Tint.BAD).bold() : (tight ? minutes.filled(Tint.WARNING) : minutes));
        if (turnsVary) {
            Turn turn = sheets.workings().turn(connection);
            row.addAll(
                    connection.inspection()
                            ? cells(null, null)
                            : cells(Sheets.minutes(turn.seconds()), Turns.source(turn)));
        }
        row.add(Text.of("{0}", "{0}", remarks(connection, tight)));
        return row;
    }

    private List<@Nullable Object> run(Leg leg) {
        return cells(
                name(leg),
                leg.from(),
                StyledValue.time(leg.departure()),
                leg.to(),
                StyledValue.time(leg.arrival()),
                sheets.km(leg));
    }

    private Text name(Leg leg) {
        return Legs.shortLabel(sheets.scenario(), leg);
    }

    private List<Text> remarks(Connection connection, boolean tight) {
        Rotation rotation = connection.rotation();
        List<Text> remarks = new ArrayList<>();
        TrainRun run = rotation.run(sheets.scenario().period(), connection.before());
        if (run != null) {
            List<String> mates = sheets.workings().rotations(run).stream()
                    .map(Rotation::id)
                    .collect(Collectors.toCollection(ArrayList::new));
            mates.remove(rotation.id());
            if (!mates.isEmpty()) {
                remarks.add(
                        sheets.workings().units(run) > 1
                                ? Text.of("coupled with {0}", "与 {0} 重联", mates)
                                : Text.of("also in {0}", "与 {0} 重复担当", mates));
            }
        }
        if (tight) {
            remarks.add(Text.of("shorter than preferred", "短于期望接续时间"));
        }
        if (connection.inspection() && rotation.toDepot() != null) {
            remarks.add(Text.of("level 1 at {0}", "{0}一级修", rotation.toDepot()));
        } else if (connection.nights() > 0) {
            remarks.add(Text.of("overnight", "过夜"));
        }
        if (connection.endsRotation()) {
            remarks.add(Text.of("then {0}", "后接 {0}", rotation.next()));
        }
        return remarks;
    }
}
