/**
 * The kit with which every workbook is written; {@link org.jiaolu.write.sheet.BookWriter} is the way in. It lays sheets
 * out and hands them to Apache POI.
 */
@NullMarked
package org.jiaolu.write.sheet;

import org.jspecify.annotations.NullMarked;
