/** What each depot's print pack says. */
@NullMarked
package org.jiaolu.report.print;

import org.jspecify.annotations.NullMarked;
