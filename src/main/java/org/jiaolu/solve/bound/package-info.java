/** What can be proved of every plan for a scenario, from relaxations of the rules. */
@NullMarked
package org.jiaolu.solve.bound;

import org.jspecify.annotations.NullMarked;
