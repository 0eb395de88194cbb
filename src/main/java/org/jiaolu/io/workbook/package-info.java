/** The roster workbook: what it reports, how it is written, and how it is read back after a planner has edited it. */
@NullMarked
package org.jiaolu.io.workbook;

import org.jspecify.annotations.NullMarked;
