/** A planner's work in the editor, with every step of it, and the files in which it is kept. */
@NullMarked
package org.jiaolu.web.work;

import org.jspecify.annotations.NullMarked;
