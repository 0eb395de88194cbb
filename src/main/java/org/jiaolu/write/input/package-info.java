/** A scenario as input tables, and the template. */
@NullMarked
package org.jiaolu.write.input;

import org.jspecify.annotations.NullMarked;
