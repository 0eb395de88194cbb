/** Chains of trains as planners write them, and the placing of their inspections. */
@NullMarked
package org.jiaolu.chains;

import org.jspecify.annotations.NullMarked;
