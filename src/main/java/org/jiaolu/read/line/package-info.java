/** Reads a line's input tables. */
@NullMarked
package org.jiaolu.read.line;

import org.jspecify.annotations.NullMarked;
