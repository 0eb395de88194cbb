/** The roster workbook. */
@NullMarked
package org.jiaolu.write.roster;

import org.jspecify.annotations.NullMarked;
