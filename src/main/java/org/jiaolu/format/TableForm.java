package org.jiaolu.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jiaolu.text.Text;

/**
 * What a table is called and which columns it has.
 *
 * @param otherNames further names that its sheet or CSV file may have
 */
public record TableForm(Text name, List<String> otherNames, List<Column> columns) {
    public TableForm {
        otherNames = List.copyOf(otherNames);
        columns = List.copyOf(columns);
    }

    public static TableForm of(String english, String chinese, Column... columns) {
        return new TableForm(new Text(english, chinese), List.of(), List.of(columns));
    }

    public TableForm alsoNamed(String... names) {
        return new TableForm(name, List.of(names), columns);
    }

    /** Whether a sheet of this name is this table; {@code Depots (2)}, {@code depots 2} and {@code 动车所表} count. */
    public boolean isNamed(String sheetName) {
        String[] spellings =
                Stream.concat(Stream.of(name.zh() + "表"), otherNames.stream()).toArray(String[]::new);
        Column names = Column.optional(name.en(), name.zh(), spellings);
        return names.matches(sheetName) || names.matches(sheetName.replaceFirst("[ _-]*\\d$", ""));
    }

    /** The column that a header stands for. */
    public Optional<Column> column(String header) {
        return Column.among(header, columns);
    }
}
