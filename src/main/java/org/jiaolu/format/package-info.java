/** What readers and writers agree on: the names of sheets and columns, and the versions of the stored formats. */
@NullMarked
package org.jiaolu.format;

import org.jspecify.annotations.NullMarked;
