package org.jiaolu.web.work;

import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A change to the list of a work's variants.
 *
 * @param variant the position of the one that it is done to
 * @param name that of the copy, or the new one; null otherwise
 */
public record VariantChange(
        Kind kind, int variant, @Nullable Text name) {
    public enum Kind {
        /** The copy has the whole history, comes last, and is opened. */
        COPY,
        RENAME,
        DELETE,
        OPEN
    }
}
