package org.jiaolu.write.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jiaolu.line.LineRules;
import org.jiaolu.line.demand.LineInput;
import org.jiaolu.model.Rules;
import org.jiaolu.read.line.LineReader;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.write.line.LineExamples.Example;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The shipped examples are current. {@code JIAOLU_REGENERATE=1 mvn test -Dtest=LineExamplesTest} writes them anew. */
class LineExamplesTest {
    private static final Path SHIPPED = Path.of("timetables");

    @TempDir
    Path folder;

    static List<Example> examples() {
        return LineExamples.all();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void isWhatTheProductWouldWrite(Example example) {
        if (System.getenv("JIAOLU_REGENERATE") != null) {
            example.writeTo(SHIPPED);
        }
        example.writeTo(folder);

        assertThat(cells(SHIPPED.resolve(example.file()))).isEqualTo(cells(folder.resolve(example.file())));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void readsBackEqualInBothLanguages(Example example) {
        Path chinese = folder.resolve("线路.xlsx");
        LineInput written = example.input();
        LineSheets.writeWorkbook(written, Text.EMPTY, chinese, Language.ZH);

        for (Path file : List.of(SHIPPED.resolve(example.file()), chinese)) {
            LineInput read = written.periods().isEmpty()
                    ? LineReader.readDemand(List.of(file), LineRules.DEFAULTS, Rules.DEFAULTS)
                    : LineReader.readService(List.of(file), LineRules.DEFAULTS, Rules.DEFAULTS);

            assertThat(read.warnings()).isEmpty();
            assertThat(tables(read)).isEqualTo(tables(written));
        }
    }

    private static List<Object> tables(LineInput input) {
        return List.of(
                input.railway().network().sections(),
                input.railway().dwellSeconds(),
                input.railway().turnbacks(),
                input.railway().depots(),
                input.railway().rules(),
                input.routes(),
                input.transfers(),
                input.demand().flows(),
                input.demand().hours(),
                input.periods().stream()
                        .map(period -> period + " "
                                + period.pairs().entrySet().stream()
                                        .filter(pairs -> pairs.getValue() > 0)
                                        .toList())
                        .toList());
    }

    private static List<String> cells(Path file) {
        List<String> rows = new ArrayList<>();
        for (Sheet sheet : Book.read(file).sheets()) {
            for (int row = 1; row <= sheet.rowCount(); row++) {
                rows.add(sheet.name() + ": "
                        + sheet.filled(row).stream().map(Cell::text).toList());
            }
        }
        return rows;
    }
}
