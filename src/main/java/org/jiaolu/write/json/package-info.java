/** JSON for other programs: a plan, and the small writer behind it. */
@NullMarked
package org.jiaolu.write.json;

import org.jspecify.annotations.NullMarked;
