package org.jiaolu.io.workbook;

import java.util.Arrays;
import java.util.List;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.input.ScenarioReader;
import org.jiaolu.read.input.ScenarioSheets;
import org.jiaolu.read.table.Book;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.BookWriter;

/**
 * The input tables that a roster carries. Their names are kept in a document property: without that, a plan whose
 * rules or depots were deleted to tidy the workbook would pass under the defaults.
 */
final class InputSheets {
    private static final String PROPERTY = "JiaoluTables";

    private InputSheets() {}

    static void write(Scenario scenario, BookWriter book) {
        int before = book.sheetNames().size();
        ScenarioSheets.write(scenario, book);
        List<String> names = book.sheetNames();
        book.property(PROPERTY, String.join(",", names.subList(before, names.size())));
    }

    /** Throws where a table that was written is gone. */
    static Scenario read(Book book) {
        List<Fault> lost = Arrays.stream(
                        book.properties().getOrDefault(PROPERTY, "").split(",", -1))
                .filter(name -> !name.isEmpty() && book.sheet(name).isEmpty())
                .map(name -> lost(book, name))
                .toList();
        if (!lost.isEmpty()) {
            throw new BadInputException(lost);
        }
        return ScenarioReader.stored(book);
    }

    private static Fault lost(Book book, String name) {
        return new Fault(
                Place.of(book.file()),
                "",
                Text.of(
                        "The sheet {0} was deleted or renamed, and the plan cannot be judged without it.",
                        "工作表“{0}”已被删除或改名，缺少它就无法核查方案。", name),
                Text.of(
                        "Put it back under that name. To do without the table, keep its header and delete its rows.",
                        "请恢复该工作表及其名称。如确实不需要此表，请保留表头，只删除各行。"));
    }
}
