package org.jiaolu.read.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jiaolu.format.Column;
import org.jiaolu.format.Tables;
import org.jiaolu.format.Words;
import org.jiaolu.model.Link;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the links table. */
final class LinkRows {

    private static final Set<String> REQUIRING = Set.of("required", "require", "must", "必须", "必须接续", "指定", "固定", "必須");
    private static final Set<String> FORBIDDING = Set.of("forbidden", "forbid", "never", "禁止", "禁止接续", "不得", "不允许");

    private final Timetable timetable;
    private final Set<String> leftOut;

    /** Links to the trains in {@code leftOut}, by the parts of their numbers, are dropped with a warning. */
    LinkRows(Timetable timetable, Set<String> leftOut) {
        this.timetable = timetable;
        this.leftOut = leftOut;
    }

    List<Link> read(List<Row> rows, List<Link> before) {
        RepeatedValues entries = new RepeatedValues();
        Map<List<Train>, Link> links = new LinkedHashMap<>();
        before.forEach(link -> links.put(List.of(link.train(), link.next()), link));
        for (Row row : rows) {
            Optional<Train> train = train(row, Tables.TRAIN);
            Optional<Train> next = train(row, Tables.NEXT_TRAIN);
            Link.Kind kind = kind(row);
            if (train.isPresent() && next.isPresent() && kind != null) {
                List<Train> pair = List.of(train.get(), next.get());
                Link old = links.put(pair, new Link(train.get(), next.get(), kind));
                entries.merge(pair, row, Tables.KIND, old == null ? null : old.kind(), kind);
            }
        }
        return List.copyOf(links.values());
    }

    private static Link.@Nullable Kind kind(Row row) {
        String word = Words.key(row.text(Tables.KIND));
        if (REQUIRING.contains(word) || FORBIDDING.contains(word)) {
            return REQUIRING.contains(word) ? Link.Kind.REQUIRED : Link.Kind.FORBIDDEN;
        }
        if (!row.cell(Tables.KIND).isBlank()) {
            row.fault(
                    Tables.KIND,
                    Text.of("There is no such kind of link.", "没有这种接续类别。"),
                    Text.of("Write {0} or {1}.", "请填“{0}”或“{1}”。", Tables.REQUIRED, Tables.FORBIDDEN));
        }
        return null;
    }

    private Optional<Train> train(Row row, Column column) {
        String name = row.name(column);
        List<Train> found = timetable.find(name);
        if (found.size() > 1) {
            row.fault(
                    column,
                    Text.of("Several trains have this number.", "有多个车次使用此车次号。"),
                    Text.of(
                            "Write one of {0}.",
                            "请写成以下之一：{0}。",
                            found.stream().limit(5).map(timetable::label).toList()));
        } else if (found.isEmpty() && TrainNumbers.parts(name).stream().anyMatch(leftOut::contains)) {
            row.warn(
                    column,
                    Text.of("This train is not in the plan.", "该车次未纳入计划。"),
                    Text.of("Its link is left out too.", "此条接续也不予采用。"));
        } else if (found.isEmpty() && !name.isEmpty()) {
            row.fault(
                    column,
                    Text.of("There is no such train.", "没有这个车次。"),
                    Nearest.hint(name, timetable.labels(), Text.of("Name a train of the timetable.", "请填写时刻表中的车次。")));
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
