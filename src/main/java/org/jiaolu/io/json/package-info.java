/** A plan as JSON, for other programs. */
@NullMarked
package org.jiaolu.io.json;

import org.jspecify.annotations.NullMarked;
