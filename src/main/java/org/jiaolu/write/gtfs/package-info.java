/** Writes a GTFS feed again with a plan's blocks. */
@NullMarked
package org.jiaolu.write.gtfs;

import org.jspecify.annotations.NullMarked;
