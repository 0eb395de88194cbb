/** What a result says, for any medium: workbook, JSON, console or page. */
@NullMarked
package org.jiaolu.report;

import org.jspecify.annotations.NullMarked;
