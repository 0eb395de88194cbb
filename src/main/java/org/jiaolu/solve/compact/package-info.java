/** The published compact assignment method: a shifted diagonal at each station, then swaps. */
@NullMarked
package org.jiaolu.solve.compact;

import org.jspecify.annotations.NullMarked;
