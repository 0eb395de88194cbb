/** What stands in a plan's way and what would make it cheaper. Every gain that it states has passed the judge. */
@NullMarked
package org.jiaolu.advice;

import org.jspecify.annotations.NullMarked;
