/** The calendar planner, entered through {@link org.jiaolu.calendar.plan.CalendarPlanner}. */
@NullMarked
package org.jiaolu.calendar.plan;

import org.jspecify.annotations.NullMarked;
