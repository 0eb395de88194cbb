/** A scenario in numbered form, with the ways from one train to another, as the optimiser and the bounds use it. */
@NullMarked
package org.jiaolu.solve.indexed;

import org.jspecify.annotations.NullMarked;
