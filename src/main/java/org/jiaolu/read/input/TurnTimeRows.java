package org.jiaolu.read.input;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.format.Tables;
import org.jiaolu.format.Words;
import org.jiaolu.model.Train;
import org.jiaolu.model.TurnTime;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the {@code turn_times} table. */
final class TurnTimeRows {
    private static final Set<String> REVERSING = Set.of("reverse", "reversing", "reversal", "折返", "换向", "换端", "反向");
    private static final Set<String> RUNNING_ON = Set.of("runon", "runningon", "顺向", "同向", "不换向", "顺向接续");

    private TurnTimeRows() {}

    static List<TurnTime> read(
            List<Row> rows,
            List<TurnTime> before,
            List<Train> trains,
            StationNames spellings,
            KnownNames stations,
            KnownNames types) {
        RepeatedValues entries = new RepeatedValues();
        Map<Object, TurnTime> times = new LinkedHashMap<>();
        before.forEach(time -> times.put(key(time), time));
        for (Row row : rows) {
            String place = row.name(Tables.TURN_STATION);
            String station = place.isEmpty() ? null : stations.refer(spellings.of(place), row, Tables.TURN_STATION);
            String typeName = row.name(Tables.FOR_TYPE);
            String type = typeName.isEmpty() ? null : types.refer(typeName, row, Tables.FOR_TYPE);
            TurnTime.Movement movement = movement(row);
            Integer seconds = row.minutesAsSeconds(Tables.TURN_MINUTES);
            if (seconds == null || !row.isSound()) {
                continue;
            }
            TurnTime time = new TurnTime(station, type, movement, seconds);
            TurnTime old = times.put(key(time), time);
            entries.merge(key(time), row, Tables.TURN_MINUTES, old == null ? null : old.seconds(), seconds);
            if (movement == TurnTime.Movement.RUN_ON && !trains.isEmpty() && !hasSides(trains, station)) {
                row.warn(
                        Tables.MOVEMENT,
                        Text.of(
                                "The timetable does not say by which side trains arrive and leave, so every turn reverses and this row has no effect.",
                                "时刻表未注明列车的到发方向，各接续均按折返处理，此行不起作用。"),
                        Text.of("Give the timetable the columns from_side and to_side.", "请在时刻表中增加“始发端别”和“终到端别”两列。"));
            }
        }
        return List.copyOf(times.values());
    }

    static boolean dependOnSides(List<Row> rows, List<TurnTime> before) {
        return rows.stream().anyMatch(row -> !row.cell(Tables.MOVEMENT).isBlank())
                || before.stream().anyMatch(time -> time.movement() != null);
    }

    private static Object key(TurnTime time) {
        return Arrays.<@Nullable Object>asList(time.station(), time.type(), time.movement());
    }

    private static boolean hasSides(List<Train> trains, @Nullable String station) {
        return trains.stream()
                        .anyMatch(train ->
                                train.ends().toSide() != null && (station == null || station.equals(train.to())))
                && trains.stream()
                        .anyMatch(train ->
                                train.ends().fromSide() != null && (station == null || station.equals(train.from())));
    }

    private static TurnTime.@Nullable Movement movement(Row row) {
        String word = Words.key(row.name(Tables.MOVEMENT));
        if (REVERSING.contains(word) || RUNNING_ON.contains(word)) {
            return REVERSING.contains(word) ? TurnTime.Movement.REVERSE : TurnTime.Movement.RUN_ON;
        }
        if (!word.isEmpty()) {
            row.fault(
                    Tables.MOVEMENT,
                    Text.of("There is no such movement.", "没有这种接续方式。"),
                    Text.of(
                            "Write {0} or {1}, or nothing for both.",
                            "请填“{0}”或“{1}”；留空表示两者均适用。", Tables.REVERSE, Tables.RUN_ON));
        }
        return null;
    }
}
