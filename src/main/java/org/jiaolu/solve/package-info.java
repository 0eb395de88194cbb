/** Scenario in, plan out. This package holds what its methods share: the request, the progress and the result. */
@NullMarked
package org.jiaolu.solve;

import org.jspecify.annotations.NullMarked;
