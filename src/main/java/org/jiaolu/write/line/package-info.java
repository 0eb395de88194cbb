/** A line's input, service and timetable workbooks. */
@NullMarked
package org.jiaolu.write.line;

import org.jspecify.annotations.NullMarked;
