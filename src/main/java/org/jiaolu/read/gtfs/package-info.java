/** GTFS feeds: the trains of one date in, and a plan's blocks for that date out. */
@NullMarked
package org.jiaolu.read.gtfs;

import org.jspecify.annotations.NullMarked;
