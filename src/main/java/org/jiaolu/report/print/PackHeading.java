package org.jiaolu.report.print;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the issuer of a print pack adds to the plan. An empty name or an absent date is printed as a line to fill in.
 *
 * @param title empty for the usual one
 * @param from the first date in force
 * @param to the last
 */
public record PackHeading(
        String title,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        String preparedBy,
        String checkedBy,
        String approvedBy) {
    public static final PackHeading BLANK = new PackHeading("", null, null, "", "", "");

    private static final String LINE = "______________";

    public PackHeading {
        if (from != null && to != null && to.isBefore(from)) {
            throw new BadInputException(
                    Place.NOWHERE,
                    "",
                    Text.of(
                            "The last date in force, {1}, is before the first, {0}.",
                            "执行截止日期 {1} 早于起始日期 {0}。", from, to),
                    Text.of("Correct one of the two.", "请改正其中之一。"));
        }
    }

    /** Where no date was given, those that the plan was made for, if any. */
    PackHeading orDatesOf(PlanPeriod period) {
        LocalDate start = period.start();
        return from != null || to != null || start == null
                ? this
                : new PackHeading(title, start, start.plusDays(period.days() - 1L), preparedBy, checkedBy, approvedBy);
    }

    public Text name() {
        return title.isBlank() ? Text.of("Roster of multiple units", "动车组交路计划") : Text.verbatim(title);
    }

    public Text inForce() {
        return Text.of(
                "In force from {0} to {1}", "执行日期：{0} 至 {1}", Objects.toString(from, LINE), Objects.toString(to, LINE));
    }

    public List<Text> signatures() {
        return List.of(
                Text.of("Prepared: {0}", "编制：{0}", orLine(preparedBy)),
                Text.of("Checked: {0}", "审核：{0}", orLine(checkedBy)),
                Text.of("Approved: {0}", "批准：{0}", orLine(approvedBy)));
    }

    private static String orLine(String name) {
        return name.isBlank() ? LINE : name;
    }
}
