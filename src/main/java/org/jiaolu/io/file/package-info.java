/** Writes files whole or not at all. */
@NullMarked
package org.jiaolu.io.file;

import org.jspecify.annotations.NullMarked;
