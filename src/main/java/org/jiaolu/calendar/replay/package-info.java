/** The judge of calendars. It shares no code with the planner, and every figure printed comes from it. */
@NullMarked
package org.jiaolu.calendar.replay;

import org.jspecify.annotations.NullMarked;
