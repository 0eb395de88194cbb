/** The tables that describe a line, and the workbooks of its service plan and timetable. */
@NullMarked
package org.jiaolu.io.line;

import org.jspecify.annotations.NullMarked;
