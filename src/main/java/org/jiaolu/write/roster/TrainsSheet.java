package org.jiaolu.write.roster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.assess.Connection;
import org.jiaolu.format.Terms;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;

/** Every run in working order with the connection that follows it, and then the trains that no unit works. */
final class TrainsSheet {
    private final Sheets sheets;
    private final Map<Train, List<String>> workedBy = new HashMap<>();

    TrainsSheet(Sheets sheets) {
        this.sheets = sheets;
        for (Connection connection : sheets.assessment().connections()) {
            Train train = connection.before().train();
            if (train != null) {
                workedBy.computeIfAbsent(train, unused -> new ArrayList<>())
                        .add(connection.rotation().id());
            }
        }
    }

    void write() {
        SheetWriter sheet = sheets.open(Text.of("Trains", "车次担当"), Text.of("Trains, in working order", "车次担当表（按担当顺序）"));
        sheet.note(Terms.COMPUTED);
        sheet.header(
                Terms.ROTATION,
                Terms.DAY,
                Terms.TRAIN,
                Terms.FROM,
                Terms.DEPARTS,
                Terms.TO,
                Terms.ARRIVES,
                Terms.DISTANCE,
                Text.of("Next run", "接续\n车次"),
                Text.of("Connection (min)", "接续时间\n（分钟）"),
                Terms.REMARK);
        int group = 0;
        for (Connection connection : sheets.assessment().connections()) {
            sheet.bandedRow(group, row(connection));
            group += connection.endsRotation() ? 1 : 0;
        }
        for (Train train : sheets.scenario().trains()) {
            if (!workedBy.containsKey(train)) {
                List<Object> row = new ArrayList<>(List.of(StyledValue.BLANK, StyledValue.BLANK));
                row.addAll(run(Leg.of(1, train)));
                row.addAll(List.of(StyledValue.BLANK, StyledValue.BLANK, Text.of("no unit works it", "无动车组担当")));
                sheet.row(row, Tint.BAD);
            }
        }
        sheet.freezeColumns(3);
        sheet.filter();
    }

    private List<Object> row(Connection connection) {
        Leg leg = connection.before();
        List<Object> row = new ArrayList<>();
        row.add(StyledValue.of(connection.rotation().id()).centred());
        row.add(StyledValue.of(leg.day()).centred());
        row.addAll(run(leg));
        row.add(name(connection.after()));
        StyledValue minutes = Sheets.minutes(connection.seconds());
        boolean broken = sheets.breaches().between(connection.rotation(), leg, connection.after());
        row.add(broken ? minutes.filled(Tint.BAD).bold() : minutes);
        row.add(Text.of("{0}", "{0}", remarks(connection)));
        return row;
    }

    private List<Object> run(Leg leg) {
        return Arrays.asList(
                name(leg),
                leg.from(),
                StyledValue.time(leg.departure()),
                leg.to(),
                StyledValue.time(leg.arrival()),
                sheets.km(leg));
    }

    private Text name(Leg leg) {
        return leg.isEmptyRun() ? Text.of("(empty)", "（回送）") : sheets.name(leg);
    }

    private List<Text> remarks(Connection connection) {
        Rotation rotation = connection.rotation();
        List<Text> remarks = new ArrayList<>();
        List<String> mates =
                new ArrayList<>(workedBy.getOrDefault(connection.before().train(), List.of()));
        mates.remove(rotation.id());
        if (!mates.isEmpty()) {
            remarks.add(
                    connection.before().units() > 1
                            ? Text.of("coupled with {0}", "与 {0} 重联", mates)
                            : Text.of("also in {0}", "与 {0} 重复担当", mates));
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
