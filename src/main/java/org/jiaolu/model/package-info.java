/** Immutable values: the timetable, the rules, the depots and the plan. Times are seconds unless named otherwise. */
@NullMarked
package org.jiaolu.model;

import org.jspecify.annotations.NullMarked;
