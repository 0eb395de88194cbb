package org.jiaolu.web.work;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jiaolu.model.Absence;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Omission;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.model.TurnTime;
import org.jiaolu.model.Unit;
import org.jspecify.annotations.Nullable;

/** The tables that a step changed, but for its {@linkplain WorkFormat.Settings settings}. The others are null. */
record TableChanges(
        @Nullable List<Trains> trains,
        @Nullable List<Station> stations,
        @Nullable List<Depot> depots,
        @Nullable List<EmptyRun> emptyRuns,
        @Nullable List<Unit> units,
        @Nullable List<Absence> absences,
        @Nullable List<TurnTime> turnTimes,
        @Nullable List<Omission> omissions,
        @Nullable Period period,
        @Nullable Dated calendarTables) {

    private static final TableChanges NONE =
            new TableChanges(null, null, null, null, null, null, null, null, null, null);

    /**
     * A piece of the new timetable, so that a small edit of a large one takes a short line: a train that is new, or else
     * {@code count} earlier ones from the position {@code first}.
     */
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    record Trains(int first, int count, @Nullable Train added) {}

    /** A value that is written even where it is the {@linkplain UsualValues usual} one. */
    record Period(PlanPeriod value) {}

    record Dated(CalendarTables value) {}

    /** Null where none changed. */
    static @Nullable TableChanges between(Scenario before, Scenario after) {
        TableChanges changes = new TableChanges(
                before.allTrains().equals(after.allTrains()) ? null : pieces(before.allTrains(), after.allTrains()),
                changed(before, after, Scenario::stations),
                changed(before, after, Scenario::depots),
                changed(before, after, Scenario::listedEmptyRuns),
                changed(before, after, Scenario::units),
                changed(before, after, Scenario::absences),
                changed(before, after, Scenario::listedTurnTimes),
                changed(before, after, Scenario::omissions),
                changed(before, after, scenario -> new Period(scenario.period())),
                changed(before, after, scenario -> new Dated(scenario.calendarTables())));
        return changes.equals(NONE) ? null : changes;
    }

    private static <T> @Nullable T changed(Scenario before, Scenario after, Function<Scenario, T> table) {
        T now = table.apply(after);
        return now.equals(table.apply(before)) ? null : now;
    }

    private static List<Trains> pieces(Timetable before, Timetable after) {
        List<Trains> pieces = new ArrayList<>();
        for (Train train : after.trains()) {
            int was = before.indexOf(train);
            Trains last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
            if (last != null && last.added() == null && last.first() + last.count() == was) {
                pieces.set(pieces.size() - 1, new Trains(last.first(), last.count() + 1, null));
            } else {
                pieces.add(was < 0 ? new Trains(0, 0, train) : new Trains(was, 1, null));
            }
        }
        return pieces;
    }

    /** A new timetable comes without links: the settings of its step give them. */
    Scenario in(Scenario before) {
        Scenario.Builder tables = before.toBuilder();
        if (trains != null) {
            List<Train> earlier = before.allTrains().trains();
            tables.links(List.of())
                    .trains(trains.stream()
                            .flatMap(piece -> piece.added() == null
                                    ? earlier.subList(piece.first(), piece.first() + piece.count()).stream()
                                    : Stream.of(piece.added()))
                            .toList());
        }
        Optional.ofNullable(stations).ifPresent(tables::stations);
        Optional.ofNullable(depots).ifPresent(tables::depots);
        Optional.ofNullable(emptyRuns).ifPresent(tables::emptyRuns);
        Optional.ofNullable(units).ifPresent(tables::units);
        Optional.ofNullable(absences).ifPresent(tables::absences);
        Optional.ofNullable(turnTimes).ifPresent(tables::turnTimes);
        Optional.ofNullable(omissions).ifPresent(tables::omissions);
        Optional.ofNullable(period).map(Period::value).ifPresent(tables::period);
        Optional.ofNullable(calendarTables).map(Dated::value).ifPresent(tables::calendarTables);
        return tables.build();
    }
}
