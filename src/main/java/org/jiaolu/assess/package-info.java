/** The one judge. Every figure and every broken rule of a plan, in every command, comes from {@link Judge}. */
@NullMarked
package org.jiaolu.assess;

import org.jspecify.annotations.NullMarked;
