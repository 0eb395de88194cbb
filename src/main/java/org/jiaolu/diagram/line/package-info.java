/** The time–distance diagram of a line, and the charts of its demand. */
@NullMarked
package org.jiaolu.diagram.line;

import org.jspecify.annotations.NullMarked;
