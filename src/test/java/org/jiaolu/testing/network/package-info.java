/** Seeded, made-up railways of any size, in the kinds that planners bring. */
@NullMarked
package org.jiaolu.testing.network;

import org.jspecify.annotations.NullMarked;
