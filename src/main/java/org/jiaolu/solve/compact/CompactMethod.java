package org.jiaolu.solve.compact;

import org.jiaolu.model.Scenario;

/** The published compact assignment method. */
public final class CompactMethod {
    private CompactMethod() {}

    public static CompactSolution solve(Scenario scenario) {
        throw new UnsupportedOperationException("not built yet");
    }
}
