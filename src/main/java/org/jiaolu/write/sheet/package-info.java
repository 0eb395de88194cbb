/**
 * The kit with which every workbook is written; {@link org.jiaolu.write.sheet.BookWriter} is the way in.
 *
 * <p>It writes the parts of an .xlsx file directly. Apache POI's writer spends longer loading its schemas than a small
 * plan may take in all, and asks the system for fonts. The tests open what this kit writes with POI.
 */
@NullMarked
package org.jiaolu.write.sheet;

import org.jspecify.annotations.NullMarked;
