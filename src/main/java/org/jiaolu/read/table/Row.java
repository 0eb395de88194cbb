package org.jiaolu.read.table;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jiaolu.format.Column;
import org.jiaolu.format.Words;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * A row of a {@link Table}. A typed value is null where its cell is blank, and also where it is faulty; the fault is
 * then recorded, and {@link #isSound()} turns false.
 */
public final class Row {
    private static final int MOST_MINUTES = 10_000;

    private final Table table;
    private final int number;
    private boolean sound = true;

    Row(Table table, int number) {
        this.table = table;
        this.number = number;
    }

    /** Blank for a column that the sheet does not have. */
    public Cell cell(Column column) {
        return table.sheet().cell(number, table.position(column));
    }

    public Place place() {
        return table.sheet().place(number, 0);
    }

    /** Whether no fault has been found in it so far, an empty required cell included. */
    public boolean isSound() {
        return sound;
    }

    public void fault(Column column, Text problem, Text remedy) {
        sound = false;
        table.findings().fault(cell(column).fault(problem, remedy));
    }

    public void warn(Column column, Text problem, Text remedy) {
        table.findings().warn(cell(column).fault(problem, remedy));
    }

    void require(Column column) {
        if (cell(column).isBlank()) {
            fault(
                    column,
                    Text.of("This row has no {0}.", "此行缺少“{0}”。", column.name()),
                    Text.of("Fill it in, or delete the row.", "请补填，或删除此行。"));
        }
    }

    /** The text as it stands; empty for a blank cell. */
    public String text(Column column) {
        Cell cell = cell(column);
        if (cell.kind() == Cell.Kind.ERROR) {
            fault(
                    column,
                    Text.of("The formula gives no value.", "公式没有得出结果。"),
                    Text.of("Mend it, or type the value.", "请修正公式，或直接填入数值。"));
            return "";
        }
        return cell.text();
    }

    /** The text as {@link Words#name} tidies it; empty for a blank cell. */
    public String name(Column column) {
        return Words.name(given(column));
    }

    /** Names separated by {@code |}. */
    public List<String> list(Column column) {
        return Words.list(given(column));
    }

    private String given(Column column) {
        String text = text(column);
        return !column.isRequired() && Words.meansNothing(text) ? "" : text;
    }

    public @Nullable Double number(Column column, double least, double most, String... units) {
        if (given(column).isEmpty()) {
            return null;
        }
        Optional<Double> number =
                NumberCells.parse(cell(column), units).filter(value -> value >= least && value <= most);
        if (number.isEmpty()) {
            fault(
                    column,
                    Text.of(
                            "{0} must be a number from {1} to {2}.",
                            "“{0}”应为 {1} 至 {2} 的数字。", column.name(), Numbers.exact(least), Numbers.exact(most)),
                    NumberCells.HOW_TO_WRITE);
        }
        return number.orElse(null);
    }

    public @Nullable Double km(Column column) {
        return number(column, 0, NumberCells.MOST_KM, "km", "公里", "千米");
    }

    public @Nullable Integer integer(Column column, int least, int most) {
        Double number = number(column, least, most, "组", "列", "台", "个", "人", "辆", "天");
        if (number != null && number != Math.rint(number)) {
            fault(
                    column,
                    Text.of("{0} must be a whole number.", "“{0}”应为整数。", column.name()),
                    Text.of("Round it.", "请改为整数。"));
            return null;
        }
        return number == null ? null : number.intValue();
    }

    /** A length of time given in minutes, as whole seconds, rounded up. */
    public @Nullable Integer minutesAsSeconds(Column column) {
        Double minutes = number(column, 0, MOST_MINUTES, "min", "mins", "minutes", "分", "分钟");
        return minutes == null ? null : (int) Math.ceil(minutes * Times.MINUTE - 1e-7);
    }

    /** A time in any usual spelling, as seconds from 00:00; {@code 24:40} and {@code 次日00:40} are past a day. */
    public @Nullable Integer time(Column column) {
        if (given(column).isEmpty()) {
            return null;
        }
        Optional<ClockTime> time = TimeCells.parse(cell(column), table.notation(column));
        if (time.isEmpty()) {
            fault(column, TimeCells.NOT_A_TIME, TimeCells.HOW_TO_WRITE);
        }
        return time.map(ClockTime::seconds).orElse(null);
    }

    public @Nullable LocalDate date(Column column) {
        String text = given(column);
        if (text.isEmpty()) {
            return null;
        }
        Optional<LocalDate> date = DateCells.parse(text);
        if (date.isEmpty()) {
            fault(column, DateCells.NOT_A_DATE, DateCells.HOW_TO_WRITE);
        }
        return date.orElse(null);
    }
}
