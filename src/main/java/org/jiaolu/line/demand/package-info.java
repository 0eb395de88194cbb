/** From passengers to a service plan: section loads, trains by hour, and the comparison of ways to run them. */
@NullMarked
package org.jiaolu.line.demand;

import org.jspecify.annotations.NullMarked;
