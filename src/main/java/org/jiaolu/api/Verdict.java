package org.jiaolu.api;

/**
 * What the check of a plan came to.
 *
 * @since 1.1
 */
public enum Verdict {
    /** Every rule was checked on every train, and none is broken. */
    COMPLIANT,
    /** No broken rule was found, but {@link Roster#unchecked()} is not empty. */
    NOT_FULLY_CHECKED,
    /** {@link Roster#brokenRules()} is not empty. */
    NOT_COMPLIANT
}
