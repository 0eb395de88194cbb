package org.jiaolu.line;

/**
 * An empty run between a terminus without a depot and a station with one.
 *
 * @param train the number of the train that it brings a unit for, or takes the unit of
 * @param exit whether it comes from the depot
 */
public record DepotRun(LineTrain run, String train, boolean exit) {}
