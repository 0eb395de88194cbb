/** Changes by hand: swaps and other edits with their previews and suggestions, and chains as planners write them. */
@NullMarked
package org.jiaolu.edit;

import org.jspecify.annotations.NullMarked;
