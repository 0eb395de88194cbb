/** GTFS feeds: the trains of one date in, and a plan's blocks for that date out. */
@NullMarked
package org.jiaolu.io.gtfs;

import org.jspecify.annotations.NullMarked;
