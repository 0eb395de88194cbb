package org.jiaolu.cli;

/** What the process returns. Scripts depend on these numbers. */
final class ExitStatus {
    static final int OK = 0;
    static final int BREAKS_RULES = 1;
    static final int BAD_INPUT = 2;

    /** A failure of the program itself, running out of memory included. */
    static final int FAILED = 3;

    private ExitStatus() {}

    static int of(boolean compliant) {
        return compliant ? OK : BREAKS_RULES;
    }
}
