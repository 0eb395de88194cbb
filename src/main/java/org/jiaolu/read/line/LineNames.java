package org.jiaolu.read.line;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jiaolu.format.Column;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Text;

/** The stations or routes that other tables may refer to. */
record LineNames(List<String> known, Text unknown, Text remedy) {
    static LineNames stations(List<String> names) {
        return new LineNames(
                names,
                Text.of("No section has this station.", "“区间”表中没有此车站。"),
                Text.of("Spell it as the sections table does.", "请与“区间”表中的写法保持一致。"));
    }

    static LineNames routes(List<String> names) {
        return new LineNames(
                names,
                Text.of("There is no such route.", "没有此交路。"),
                Text.of("Add it to the routes table.", "请将其加入“运行交路”表。"));
    }

    Text hint(String name) {
        return Nearest.hint(name, known, remedy);
    }

    /** The name in the cell; an unknown one is a fault of the row. */
    String one(Row row, Column column) {
        String name = row.name(column);
        if (!name.isEmpty() && !known.contains(name)) {
            row.fault(column, unknown, hint(name));
        }
        return name;
    }

    List<String> several(Row row, Column column) {
        List<String> names = row.list(column);
        names.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> row.fault(column, Text.of("{0}: {1}", "{0}：{1}", name, unknown), hint(name)));
        return names;
    }

    /** The one of a few words that the cell holds, in either language; any other is a fault of the row. */
    static <T> Optional<T> word(Row row, Column column, List<T> choices, Function<T, Text> label) {
        String key = Words.key(row.text(column));
        Optional<T> chosen = choices.stream()
                .filter(choice -> key.equals(label.apply(choice).en())
                        || key.equals(label.apply(choice).zh()))
                .findFirst();
        if (chosen.isEmpty() && !row.cell(column).isBlank()) {
            row.fault(
                    column,
                    Text.of("{0} cannot take this value.", "“{0}”不能取此值。", column.name()),
                    Text.of(
                            "Give one of: {0}.",
                            "请填写其中之一：{0}。", choices.stream().map(label).toList()));
        }
        return chosen;
    }

    static void repeated(Row row, Column column) {
        row.fault(
                column,
                Text.of("An earlier row is for the same thing.", "与前面的某一行重复。"),
                Text.of("Keep one of them.", "请只保留一行。"));
    }
}
