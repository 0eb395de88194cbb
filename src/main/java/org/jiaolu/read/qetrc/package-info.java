/** The train graphs of qETRC and pyETRC: trains, km and circuits in, and a plan's rotations out. */
@NullMarked
package org.jiaolu.read.qetrc;

import org.jspecify.annotations.NullMarked;
