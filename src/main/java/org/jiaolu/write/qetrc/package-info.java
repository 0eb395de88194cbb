/** Writes a qETRC graph again with a plan's circuits. */
@NullMarked
package org.jiaolu.write.qetrc;

import org.jspecify.annotations.NullMarked;
