/** From the files that a planner names to a scenario, and from a scenario back to its tables. */
@NullMarked
package org.jiaolu.read.input;

import org.jspecify.annotations.NullMarked;
