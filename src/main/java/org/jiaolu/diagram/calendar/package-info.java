/** The chart of a calendar. */
@NullMarked
package org.jiaolu.diagram.calendar;

import org.jspecify.annotations.NullMarked;
