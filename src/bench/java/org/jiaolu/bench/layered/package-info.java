/** The second baseline: an integer program on a time-space network with a layer for each depot. */
@NullMarked
package org.jiaolu.bench.layered;

import org.jspecify.annotations.NullMarked;
