package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.util.CellReference;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Answers;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** What the headers of a timetable mean: the usual spellings, and the user's own as {@code --columns} gives them. */
public final class Headers {
    private static final Place FLAG = Place.of("--columns");
    static final Text EXAMPLE = Text.of(
            "--columns train=Code,departure=Out (headers), or --columns train=A,from=B,to=C,departure=D,arrival=E (letters)",
            "--columns 车次=班号,发车时刻=开始（按表头），或 --columns 车次=A,始发站=B,终到站=C,发车时刻=D,到达时刻=E（按列号）");

    private final Map<Field, String> named = new EnumMap<>(Field.class);
    private final Map<Field, Boolean> met = new EnumMap<>(Field.class);
    private final Map<String, Optional<Field>> known = new HashMap<>();

    private final Answers answers;

    private Headers(Answers answers) {
        this.answers = answers;
    }

    /** What the user has said of the cells under the headers. */
    Answers answers() {
        return answers;
    }

    /**
     * Takes {@code train=Code,departure=D}, with a header, a column's letters or {@code none} after each field; or
     * {@code train,from,to,,departure,arrival}, which names the columns in their order.
     */
    public static Headers of(String columns, Answers answers) {
        Headers headers = new Headers(answers);
        Findings findings = new Findings();
        String[] parts = columns.replace('＝', '=').split("[,，;；]", -1);
        for (int index = 0; index < parts.length; index++) {
            String[] pair = parts[index].split("=", 2);
            String name = Words.trim(pair[0]);
            String header = pair.length == 2 ? Words.trim(pair[1]) : CellReference.convertNumToColString(index);
            if (pair.length == 1 && Words.meansNothing(name)) {
                continue;
            }
            Optional<Field> reversed = pair.length == 2 && exactly(name).isEmpty() ? exactly(header) : Optional.empty();
            Optional<Field> field = reversed.or(() -> Field.ofHeader(name));
            if (field.isEmpty() || header.isEmpty()) {
                List<String> names = Arrays.stream(Field.values())
                        .map(each -> each.label().en())
                        .toList();
                findings.fault(new Fault(
                        FLAG,
                        parts[index],
                        Text.of(
                                "This does not name one of {0} and its column.",
                                "此项没有指明以下之一及其所在的列：{0}。",
                                Arrays.stream(Field.values()).map(Field::label).toList()),
                        Nearest.hint(
                                name,
                                field.isEmpty() ? names : List.of(),
                                Text.of("Write {0}.", "请写成 {0}。", EXAMPLE))));
            } else {
                headers.named.put(field.get(), reversed.isPresent() ? name : header);
            }
        }
        findings.throwIfFaulty();
        return headers;
    }

    private static Optional<Field> exactly(String name) {
        return Arrays.stream(Field.values())
                .filter(field -> field.label().en().equalsIgnoreCase(name)
                        || field.label().zh().equals(name))
                .findFirst();
    }

    /** The field of a header. Once the user has named a field's column, its usual spellings no longer count. */
    Optional<Field> field(String header) {
        return header.isEmpty() ? Optional.empty() : known.computeIfAbsent(header, this::lookUp);
    }

    private Optional<Field> lookUp(String header) {
        for (Map.Entry<Field, String> entry : named.entrySet()) {
            if (!isLetters(entry.getValue()) && Words.key(entry.getValue()).equals(Words.key(header))) {
                met.put(entry.getKey(), true);
                return Optional.of(entry.getKey());
            }
        }
        return Field.ofHeader(header).filter(field -> !named.containsKey(field));
    }

    boolean isNamedByUser(Field field) {
        return named.containsKey(field);
    }

    /** The fields that were given by a column's letters, by column. */
    Map<Integer, Field> byPosition() {
        Map<Integer, Field> fields = new HashMap<>();
        named.forEach((field, column) -> {
            if (isLetters(column)) {
                fields.put(CellReference.convertColStringToIndex(column.toUpperCase(Locale.ROOT)) + 1, field);
            }
        });
        return fields;
    }

    private static boolean isLetters(String column) {
        return column.matches("[A-Za-z]|[AB][A-Z]");
    }

    /** A fault for each header that the user named and that no sheet has had. */
    public List<Fault> unmet() {
        List<Fault> faults = new ArrayList<>();
        named.forEach((field, header) -> {
            if (!isLetters(header) && !Words.meansNothing(header) && !met.containsKey(field)) {
                faults.add(new Fault(
                        FLAG,
                        header,
                        Text.of("No timetable has this header.", "时刻表中没有这个表头。"),
                        Nearest.hint(header, known.keySet(), Text.of("Give the column's letter instead.", "请改用列号。"))));
            }
        });
        return faults;
    }
}
