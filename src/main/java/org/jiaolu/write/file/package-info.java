/** Writes files whole or not at all. */
@NullMarked
package org.jiaolu.write.file;

import org.jspecify.annotations.NullMarked;
