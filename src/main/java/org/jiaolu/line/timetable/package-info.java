/** The two methods that make a line's timetable together with its circulation. */
@NullMarked
package org.jiaolu.line.timetable;

import org.jspecify.annotations.NullMarked;
