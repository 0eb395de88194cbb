package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jiaolu.model.Train;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Times;

/** States a workbook in a few lines, with commas between cells and {@code == name} above each further sheet. */
public final class Inputs {
    private Inputs() {}

    public static Book book(String text) {
        List<Sheet> sheets = new ArrayList<>();
        for (String part : ("== Sheet1\n" + text).split("(?m)^== ", -1)) {
            List<String> lines = part.lines().toList();
            if (lines.size() > 1) {
                sheets.add(Sheet.of(
                        "book",
                        lines.get(0),
                        lines.stream()
                                .skip(1)
                                .map(line -> Arrays.asList(line.split(",", -1)))
                                .toList()));
            }
        }
        return new Book("book", sheets, Map.of());
    }

    public static Reading read(String text) {
        return read(text, ReadOptions.DEFAULTS);
    }

    public static Reading read(String text, ReadOptions options) {
        return ScenarioReader.readBooks(List.of(book(text)), options);
    }

    /** The trains of an input that raises no doubt. */
    static List<String> trains(String text) {
        Reading reading = read(text);
        assertThat(warnings(reading)).isEmpty();
        return trains(reading);
    }

    static List<String> trains(Reading reading) {
        return reading.scenario().trains().stream().map(Inputs::line).toList();
    }

    private static String line(Train train) {
        return train.number() + " " + train.from() + " " + Times.clock(train.departure()) + " " + train.to() + " "
                + Times.clock(train.arrival())
                + (train.km() == null ? "" : " " + Numbers.exact(train.km()) + "km")
                + (train.types().isEmpty() ? "" : " " + String.join("|", train.types()))
                + (train.units() == 1 ? "" : " x2");
    }

    static String warnings(Reading reading) {
        return reading.warnings().stream().map(warning -> warning.text().en()).collect(Collectors.joining("\n"));
    }

    static List<String> faults(String text) {
        return faults(text, ReadOptions.DEFAULTS);
    }

    static List<String> faults(String text, ReadOptions options) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> read(text, options));
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.faults().stream()
                .map(Fault::text)
                .map(fault -> fault.en())
                .toList();
    }

    /** The options with the first {@code --columns} or {@code --read-as} that a message advises. */
    static ReadOptions following(String message, ReadOptions options) {
        Matcher advice = Pattern.compile("--(columns|read-as) ([^\\s（。；]+?)[.,]?(?:[\\s（。；]|$)")
                .matcher(message);
        assertThat(advice.find()).as(message).isTrue();
        return advice.group(1).equals("columns")
                ? options.withColumns(advice.group(2))
                : options.withReadAs(advice.group(2));
    }

    /** Its faults, or else its warnings, a line each. */
    static String said(String text) {
        try {
            return warnings(read(text));
        } catch (BadInputException e) {
            return String.join("\n", faults(text));
        }
    }

    /** The one fault of an input. */
    static String fault(String text) {
        List<String> faults = faults(text);
        assertThat(faults).hasSize(1);
        return faults.get(0);
    }
}
