package org.jiaolu.solve.optimise;

import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;

/** The default method. */
public final class Optimiser {
    private Optimiser() {}

    public static Solution optimise(Scenario scenario, Search search) {
        throw new UnsupportedOperationException("not built yet");
    }
}
