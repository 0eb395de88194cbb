/** Reads a calendar workbook back, with its edits. */
@NullMarked
package org.jiaolu.read.calendar;

import org.jspecify.annotations.NullMarked;
