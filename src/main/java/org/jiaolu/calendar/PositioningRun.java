package org.jiaolu.calendar;

/**
 * An empty run that is not in the roster, such as a spare's to where a unit has failed.
 *
 * @param departure seconds from 00:00 of the date under which it is listed
 */
public record PositioningRun(String from, String to, int departure) implements Entry {}
