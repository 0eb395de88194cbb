package org.jiaolu.report;

import java.util.List;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.plan.Shortage;
import org.jiaolu.calendar.replay.CalendarAssessment;
import org.jiaolu.text.Text;

/**
 * A judged calendar with what its planner had to say: all that a workbook, a page or the console shows.
 *
 * @param sparesBound proved: no calendar of these segments and dates does with fewer spares
 * @param shortages the units that would cover the segments left over; empty too where the calendar was only checked
 * @param assumptions what was made up for want of input; it stays true of the calendar whatever is edited
 * @param remarks what holds only for this run, such as how much a replan changed
 */
public record CalendarReport(
        CalendarAssessment verdict,
        int sparesBound,
        List<Shortage> shortages,
        List<Text> assumptions,
        List<Text> remarks) {

    public FleetCalendar calendar() {
        return verdict.calendar();
    }

    public boolean compliant() {
        return verdict.compliant();
    }
}
