/** The default method. It is entered through {@link org.jiaolu.solve.optimise.Optimiser}. */
@NullMarked
package org.jiaolu.solve.optimise;

import org.jspecify.annotations.NullMarked;
