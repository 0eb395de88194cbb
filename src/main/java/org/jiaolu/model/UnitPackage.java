package org.jiaolu.model;

import java.time.LocalDate;

/** A row of the {@code unit_packages} table: how far a unit has come since a level-2 package was last done. */
public record UnitPackage(String unit, String name, double kmSince, LocalDate last) {}
