/** JSON for other programs: a plan, and the small writer behind it. */
@NullMarked
package org.jiaolu.io.json;

import org.jspecify.annotations.NullMarked;
