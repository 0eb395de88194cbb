/** The plan that the search works on: its decisions, the rules that it is held to, and its running totals. */
@NullMarked
package org.jiaolu.solve.optimise.state;

import org.jspecify.annotations.NullMarked;
