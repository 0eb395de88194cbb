package org.jiaolu.calendar.plan;

import org.jspecify.annotations.Nullable;

/**
 * Units that the fleet lacks. With them, the planner covers every segment.
 *
 * @param type null where the roster has no types
 * @param place the depot or station where they are wanted
 */
public record Shortage(@Nullable String type, String place, int units) {}
