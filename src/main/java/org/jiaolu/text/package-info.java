/** Words for planners: messages in both languages, times and numbers as text, and located faults of input. */
@NullMarked
package org.jiaolu.text;

import org.jspecify.annotations.NullMarked;
