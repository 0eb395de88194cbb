/** Lays the print packs out on pages of A4. */
@NullMarked
package org.jiaolu.diagram.print;

import org.jspecify.annotations.NullMarked;
