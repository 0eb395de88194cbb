/** The work of each date, before any unit is named: the roster's segments, replanned where a date differs from it. */
@NullMarked
package org.jiaolu.calendar.work;

import org.jspecify.annotations.NullMarked;
