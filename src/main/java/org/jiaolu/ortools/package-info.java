/** The one door to OR-Tools' native library, which is loaded only when it is used. */
@NullMarked
package org.jiaolu.ortools;

import org.jspecify.annotations.NullMarked;
