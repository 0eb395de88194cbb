/**
 * The public Java API, entered through {@link org.jiaolu.api.Jiaolu}. What is public here keeps working in every later
 * release, which may add to it. Every other package is internal, and changes without notice.
 *
 * <p>All types are immutable and may be shared among threads.
 *
 * @since 1.0
 */
@NullMarked
package org.jiaolu.api;

import org.jspecify.annotations.NullMarked;
