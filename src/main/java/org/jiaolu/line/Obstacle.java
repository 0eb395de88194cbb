package org.jiaolu.line;

import org.jiaolu.text.Text;

/**
 * A reason why no timetable can run a service.
 *
 * @param message names the place and period, and gives the arithmetic
 */
public record Obstacle(String station, Period period, Text message) {}
