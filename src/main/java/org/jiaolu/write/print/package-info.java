/** The print packs as one file that a browser prints. */
@NullMarked
package org.jiaolu.write.print;

import org.jspecify.annotations.NullMarked;
