/** How a unit gets from one leg to the next: paths of empty runs, and stays. */
@NullMarked
package org.jiaolu.network;

import org.jspecify.annotations.NullMarked;
