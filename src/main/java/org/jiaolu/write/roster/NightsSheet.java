package org.jiaolu.write.roster;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jiaolu.assess.Connection;
import org.jiaolu.format.Terms;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;

/** Each depot's inspections and each station's overnight stays, in the order in which the units come in. */
final class NightsSheet {
    private static final int NOON = 12 * Times.HOUR;

    private NightsSheet() {}

    static void write(Sheets sheets) {
        SheetWriter sheet =
                sheets.open(Text.of("Nights", "过夜与检修"), Text.of("Inspections and overnight stays", "一级修与过夜安排"));
        if (sheets.scenario().plansMaintenance()) {
            sheet.note(Text.of(
                    "An inspection is shown at its earliest, after the run to the depot and within the maintenance"
                            + " window. It may be put off if the unit still leaves in time.",
                    "所列检修起止为最早可行时刻（已计入出入所时间和检修时段）；在不耽误出所的前提下可以后移。"));
        }
        sheet.header(
                Text.of("Kind", "类别"),
                Text.of("Depot or station", "动车所\n或车站"),
                Terms.ROTATION,
                Terms.TYPE,
                Text.of("Comes in with", "到达\n车次"),
                Text.of("At", "到达站"),
                Terms.ARRIVES,
                Text.of("Leaves with", "出发\n车次"),
                Terms.FROM,
                Terms.DEPARTS,
                Text.of("As rotation", "出发\n交路"),
                Text.of("Stay", "停留\n时间"),
                Text.of("Level 1 from", "检修\n开始"),
                Text.of("Level 1 until", "检修\n结束"));
        List<Connection> stays = sheets.assessment().connections().stream()
                .filter(stay -> stay.inspection() || stay.nights() > 0)
                .sorted(Comparator.<Connection, Boolean>comparing(stay -> !stay.inspection())
                        .thenComparing(NightsSheet::place)
                        .thenComparingInt(stay -> Math.floorMod(stay.before().end() - NOON, Times.DAY)))
                .toList();
        int group = 0;
        for (int i = 0; i < stays.size(); i++) {
            group += i > 0 && !place(stays.get(i)).equals(place(stays.get(i - 1))) ? 1 : 0;
            row(sheets, sheet, group, stays.get(i));
        }
        sheet.filter();
    }

    private static void row(Sheets sheets, SheetWriter sheet, int group, Connection stay) {
        Optional<Integer> start = inspectionStart(sheets.scenario(), stay);
        int work = sheets.scenario().limits(stay.rotation().type()).level1WorkSeconds();
        StyledValue missing =
                stay.inspection() ? StyledValue.of(Text.of("cannot", "无法安排")).filled(Tint.BAD) : StyledValue.BLANK;
        sheet.bandedRow(
                group,
                Arrays.asList(
                        stay.inspection() ? Text.of("Level 1", "一级修") : Text.of("Overnight", "过夜"),
                        place(stay),
                        StyledValue.of(stay.rotation().id()).centred(),
                        stay.rotation().type(),
                        sheets.name(stay.before()),
                        stay.station(),
                        Sheets.timeOfDay(stay.before().arrival()),
                        sheets.name(stay.after()),
                        stay.after().from(),
                        Sheets.timeOfDay(stay.after().departure()),
                        StyledValue.of(
                                        stay.endsRotation()
                                                ? stay.rotation().next()
                                                : stay.rotation().id())
                                .centred(),
                        StyledValue.duration(stay.seconds()),
                        start.map(Sheets::timeOfDay).orElse(missing),
                        start.map(time -> Sheets.timeOfDay(time + work)).orElse(StyledValue.BLANK)));
    }

    private static String place(Connection stay) {
        String depot = stay.rotation().toDepot();
        return stay.inspection() && depot != null ? depot : stay.station();
    }

    private static Optional<Integer> inspectionStart(Scenario scenario, Connection stay) {
        Depot depot = scenario.depot(stay.rotation().toDepot()).orElse(null);
        if (!stay.inspection()
                || depot == null
                || !depot.serves(stay.station())
                || !depot.serves(stay.after().from())) {
            return Optional.empty();
        }
        int enters = stay.before().end() + depot.access(stay.station());
        int leaves = stay.after().start() - depot.access(stay.after().from());
        int work = scenario.limits(stay.rotation().type()).level1WorkSeconds();
        return scenario.window().fits(enters, leaves, work)
                ? Optional.of(scenario.window().earliestStart(enters, work))
                : Optional.empty();
    }
}
