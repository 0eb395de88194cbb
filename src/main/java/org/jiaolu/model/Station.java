package org.jiaolu.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of the {@code stations} table. Null means not given. */
public record Station(
        String name,
        @Nullable Double kmPost,
        @Nullable Integer minTurnaroundSeconds,
        @Nullable Integer overnightUnits,
        List<String> aliases) {

    public Station {
        aliases = List.copyOf(aliases);
    }
}
