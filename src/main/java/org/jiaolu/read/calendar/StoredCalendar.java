package org.jiaolu.read.calendar;

import java.util.List;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/**
 * What a calendar workbook holds, not yet judged.
 *
 * @param assumptions those under which it was first planned
 * @param warnings what was doubtful in it
 */
public record StoredCalendar(FleetCalendar calendar, List<Text> assumptions, List<Fault> warnings) {}
