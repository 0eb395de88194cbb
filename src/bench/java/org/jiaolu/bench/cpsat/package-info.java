/** The model that an engineer would write first for OR-Tools CP-SAT, as the optimiser's yardstick. */
@NullMarked
package org.jiaolu.bench.cpsat;

import org.jspecify.annotations.NullMarked;
