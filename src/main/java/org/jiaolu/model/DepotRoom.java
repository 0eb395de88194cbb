package org.jiaolu.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A row of the {@code depot_room} table. Both dates are included, and null leaves the depot's usual room. */
public record DepotRoom(
        String depot,
        LocalDate from,
        LocalDate to,
        @Nullable Integer level1PerNight,
        @Nullable Integer level2PerNight) {}
