/** Reads a roster workbook back, with its edits. */
@NullMarked
package org.jiaolu.read.roster;

import org.jspecify.annotations.NullMarked;
