package org.jiaolu.line;

import org.jiaolu.text.Text;

/**
 * A reason why a service cannot be run as it is planned.
 *
 * @param message names the place and period, and gives the arithmetic
 * @param certain whether no timetable can exist. Otherwise the arithmetic holds only where every unit turns and the
 *     period goes on for ever, and a short period or units that go to a depot may get round it.
 */
public record Obstacle(String station, Period period, Text message, boolean certain) {}
