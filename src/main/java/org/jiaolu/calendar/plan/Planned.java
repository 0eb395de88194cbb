package org.jiaolu.calendar.plan;

import java.util.List;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.text.Text;

/**
 * What the planner hands over. Whether the calendar keeps the rules is for the replay to say.
 *
 * @param shortages empty where every segment has a unit
 * @param assumptions what the planner made up for want of input
 * @param warnings what it saw coming and could not mend
 * @param trials the exchanges priced: the effort, the same on every machine
 */
public record Planned(
        FleetCalendar calendar, List<Shortage> shortages, List<Text> assumptions, List<Text> warnings, long trials) {}
