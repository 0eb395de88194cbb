/** Simulated annealing over regions of a working plan: weights, acceptance, and passes run side by side. */
@NullMarked
package org.jiaolu.solve.optimise.anneal;

import org.jspecify.annotations.NullMarked;
