/**
 * Column generation over whole rotations: a bound and a plan that know about depots, limits and the way home. It is
 * entered through {@link org.jiaolu.solve.columns.RotationPlanner}.
 */
@NullMarked
package org.jiaolu.solve.columns;

import org.jspecify.annotations.NullMarked;
