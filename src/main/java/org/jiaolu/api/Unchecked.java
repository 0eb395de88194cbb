package org.jiaolu.api;

/**
 * A rule that could not be checked, or trains that a plan does not cover.
 *
 * @since 1.1
 */
public final class Unchecked {
    private final String kind;
    private final String message;

    Unchecked(String kind, String message) {
        this.kind = kind;
        this.message = message;
    }

    /** {@code km}, {@code maintenance}, {@code trains_left_out} or {@code other_days}. Later releases may know more. */
    public String kind() {
        return kind;
    }

    /** A sentence for people; its wording may change. */
    public String message() {
        return message;
    }

    @Override
    public String toString() {
        return message;
    }
}
