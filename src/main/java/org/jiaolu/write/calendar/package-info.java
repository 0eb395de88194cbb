/** The calendar workbook. */
@NullMarked
package org.jiaolu.write.calendar;

import org.jspecify.annotations.NullMarked;
