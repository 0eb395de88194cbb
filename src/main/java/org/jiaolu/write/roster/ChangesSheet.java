package org.jiaolu.write.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.assess.Succession;
import org.jiaolu.edit.PlanChanges;
import org.jiaolu.format.Terms;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainPair;
import org.jiaolu.model.TrainRun;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.text.Weekdays;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jspecify.annotations.Nullable;

/** What differs from an earlier roster: first the trains, then the connections, each as it was and as it is. */
final class ChangesSheet {
    private final Sheets sheets;
    private final SheetWriter sheet;

    private ChangesSheet(Sheets sheets) {
        this.sheets = sheets;
        sheet = sheets.open(Text.of("Changes", "变更"), Text.of("Changes from the earlier roster", "与原交路相比的变更"));
    }

    static void write(Sheets sheets, PlanChanges changes) {
        ChangesSheet writer = new ChangesSheet(sheets);
        writer.sheet.paragraph(Text.of(
                "Connections: {0} kept, {1} dropped, {2} new. Trains: {3} cancelled, {4} new, {5} altered.",
                "接续：保留 {0} 个，取消 {1} 个，新增 {2} 个。车次：停运 {3} 个，新增 {4} 个，调整 {5} 个。",
                changes.kept().size(),
                changes.dropped().size(),
                changes.made().size(),
                changes.cancelledTrains().size(),
                changes.newTrains().size(),
                changes.alteredTrains().size()));
        writer.sheet.header(
                Text.of("Change", "变更"),
                Terms.TRAIN,
                Text.of("Before", "原来"),
                Text.of("Now", "现在"),
                Text.of("Rotation before", "原交路"),
                Text.of("Rotation now", "现交路"));
        writer.trains(changes);
        writer.connections(changes);
        writer.sheet.filter();
    }

    private void trains(PlanChanges changes) {
        for (Train train : changes.cancelledTrains()) {
            sheet.row(Text.of("Train cancelled", "车次停运"), train.number(), describe(train), null, null, null);
        }
        for (Train train : changes.newTrains()) {
            sheet.row(Text.of("New train", "新增车次"), sheets.name(train), null, describe(train), null, null);
        }
        for (TrainPair match : changes.alteredTrains()) {
            sheet.row(
                    Text.of("Train altered", "车次调整"),
                    sheets.name(match.later()),
                    describe(match.earlier()),
                    describe(match.later()),
                    null,
                    null);
        }
    }

    /** A connection that was dropped shares its row with the one that the same train has now. */
    private void connections(PlanChanges changes) {
        Map<Train, Train> later = new HashMap<>();
        changes.alteredTrains().forEach(match -> later.put(match.earlier(), match.later()));
        Map<TrainRun, List<Succession>> dropped = new HashMap<>();
        for (Succession was : changes.dropped()) {
            dropped.computeIfAbsent(runNow(was, later), unused -> new ArrayList<>())
                    .add(was);
        }
        for (Succession now : changes.made()) {
            List<Succession> earlier =
                    dropped.getOrDefault(now.run(sheets.scenario().period()), List.of());
            Succession was = earlier.isEmpty() ? null : earlier.remove(0);
            Text kind = was == null ? Text.of("New connection", "新增接续") : Text.of("Connection changed", "接续改变");
            connection(kind, now, was, now);
        }
        for (Succession was : changes.dropped()) {
            List<Succession> left = dropped.get(runNow(was, later));
            if (left != null && left.remove(was)) {
                connection(Text.of("Connection dropped", "取消接续"), was, was, null);
            }
        }
    }

    private TrainRun runNow(Succession was, Map<Train, Train> later) {
        return new TrainRun(
                later.getOrDefault(was.train(), was.train()),
                sheets.scenario().period().wrap(was.day()));
    }

    private void connection(Text kind, Succession either, @Nullable Succession was, @Nullable Succession now) {
        sheet.row(
                kind,
                sheets.scenario().period().onDay(sheets.name(either.train()), either.day()),
                follower(was),
                follower(now),
                rotation(was),
                rotation(now));
    }

    private Text follower(@Nullable Succession succession) {
        if (succession == null) {
            return Text.EMPTY;
        }
        Train next = succession.next();
        return Text.of(
                "then {0}, {1} {2}", "接 {0}（{1} {2} 开）", next.number(), next.from(), Times.clock(next.departure()));
    }

    private static StyledValue rotation(@Nullable Succession succession) {
        return succession == null
                ? StyledValue.BLANK
                : StyledValue.of(succession.rotation()).centred();
    }

    private static Text describe(Train train) {
        List<Text> facts = new ArrayList<>();
        facts.add(Text.verbatim(train.from() + " " + Times.clock(train.departure()) + " → " + train.to() + " "
                + Times.clock(train.arrival())));
        if (train.km() != null) {
            facts.add(Text.of("{0} km", "{0} 公里", train.km()));
        }
        if (!train.types().isEmpty()) {
            facts.add(Text.verbatim(String.join("|", train.types())));
        }
        if (train.units() > 1) {
            facts.add(train.units() == 2 ? Text.of("coupled", "重联") : Text.of("{0} units", "{0} 组", train.units()));
        }
        if (!train.days().isDaily() && !train.days().weekdays().isEmpty()) {
            facts.add(Weekdays.names(train.days().weekdays()));
        }
        return Text.of("{0}", "{0}", facts);
    }
}
