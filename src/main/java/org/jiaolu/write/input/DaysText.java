package org.jiaolu.write.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jiaolu.model.RunningDays;
import org.jiaolu.text.Text;
import org.jiaolu.text.Weekdays;

/** Running days as the timetable's {@code days} column takes them: {@code Mon–Fri|2027-02-06~2027-02-07}. */
final class DaysText {
    private DaysText() {}

    static Text of(RunningDays days) {
        if (days.equals(RunningDays.NEVER)) {
            return Text.of("cancelled", "停运");
        }
        List<String> spans = new ArrayList<>();
        for (LocalDate first : days.dates()) {
            if (!days.dates().contains(first.minusDays(1))) {
                LocalDate last = first;
                while (days.dates().contains(last.plusDays(1))) {
                    last = last.plusDays(1);
                }
                spans.add(last.equals(first) ? first.toString() : first + "~" + last);
            }
        }
        String dates = String.join("|", spans);
        if (days.weekdays().isEmpty()) {
            return Text.verbatim(dates);
        }
        Text weekdays = days.isDaily() ? Text.of("daily", "每日") : Weekdays.names(days.weekdays());
        return dates.isEmpty() || days.isDaily() ? weekdays : Text.of("{0}|{1}", "{0}|{1}", weekdays, dates);
    }
}
