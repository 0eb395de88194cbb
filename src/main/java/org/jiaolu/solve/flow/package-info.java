/** The time-space network of trains whose formations are still open, which the bound and the choice share. */
@NullMarked
package org.jiaolu.solve.flow;

import org.jspecify.annotations.NullMarked;
