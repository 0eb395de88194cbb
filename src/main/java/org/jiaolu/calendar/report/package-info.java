/** Planning, replanning and checking a calendar, each ending in the replay's verdict and its wording. */
@NullMarked
package org.jiaolu.calendar.report;

import org.jspecify.annotations.NullMarked;
