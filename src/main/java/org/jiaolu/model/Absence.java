package org.jiaolu.model;

import java.time.LocalDate;

/** A row of the {@code unavailable} table. Both dates are included. */
public record Absence(String unit, LocalDate from, LocalDate to) {}
