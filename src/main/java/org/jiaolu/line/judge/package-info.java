/** The one judge of line timetables. It reads only stops and connections, and knows neither method. */
@NullMarked
package org.jiaolu.line.judge;

import org.jspecify.annotations.NullMarked;
