/** The circulation diagram (交路图): time across, a line for each terminus, and a strip for each rotation. */
@NullMarked
package org.jiaolu.diagram.circulation;

import org.jspecify.annotations.NullMarked;
