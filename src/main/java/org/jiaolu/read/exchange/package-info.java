/** What the readers of other programs' files hand over. */
@NullMarked
package org.jiaolu.read.exchange;

import org.jspecify.annotations.NullMarked;
