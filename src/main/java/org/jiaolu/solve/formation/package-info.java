/** Chooses each train's formation together with the flow of units, and proves what no choice can beat. */
@NullMarked
package org.jiaolu.solve.formation;

import org.jspecify.annotations.NullMarked;
