package org.jiaolu.model;

import java.time.LocalDate;

/** A row of the {@code readings} table, which corrects a unit's count at the start of a date. */
public record OdometerReading(String unit, LocalDate date, double kmSinceLevel2) {}
