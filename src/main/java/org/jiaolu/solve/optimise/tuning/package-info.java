/** Every number by which the optimiser is tuned, with its reason. */
@NullMarked
package org.jiaolu.solve.optimise.tuning;

import org.jspecify.annotations.NullMarked;
