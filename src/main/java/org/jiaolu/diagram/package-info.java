/** The drawing kit: a picture is described once, and then becomes SVG or shapes on a sheet. It needs no fonts. */
@NullMarked
package org.jiaolu.diagram;

import org.jspecify.annotations.NullMarked;
