package org.jiaolu.ortools;

import org.jiaolu.text.Text;

/** Why the native library cannot be used. */
final class Unusable extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Text reason;

    Unusable(Text reason) {
        super(reason.en());
        this.reason = reason;
    }

    Text reason() {
        return reason;
    }
}
