/** Changes by hand: swaps and other edits, with their previews and suggestions. */
@NullMarked
package org.jiaolu.edit;

import org.jspecify.annotations.NullMarked;
