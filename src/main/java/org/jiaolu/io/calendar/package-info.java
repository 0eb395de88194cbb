/** The calendar's workbook, written and read back after edits, and its JSON. */
@NullMarked
package org.jiaolu.io.calendar;

import org.jspecify.annotations.NullMarked;
