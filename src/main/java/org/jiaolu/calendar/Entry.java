package org.jiaolu.calendar;

/** One thing that a unit does on a date. */
public sealed interface Entry permits Duty, Inspection, PositioningRun {}
