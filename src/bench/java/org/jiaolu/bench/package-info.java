/** The benchmark: made-up networks, and the optimiser timed beside other methods. It is not part of the product. */
@NullMarked
package org.jiaolu.bench;

import org.jspecify.annotations.NullMarked;
