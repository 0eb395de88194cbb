/** A line whose timetable is still to be made: its tracks, routes and service, and the timetable that results. */
@NullMarked
package org.jiaolu.line;

import org.jspecify.annotations.NullMarked;
