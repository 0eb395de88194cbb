/** The changes that the search tries on a working plan. {@link org.jiaolu.solve.optimise.move.MoveSelector} lists them. */
@NullMarked
package org.jiaolu.solve.optimise.move;

import org.jspecify.annotations.NullMarked;
