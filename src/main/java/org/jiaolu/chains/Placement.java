package org.jiaolu.chains;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type and inspections for one chain.
 *
 * @param broken the rules that the chain then breaks, apart from those that it shares with other chains
 */
record Placement(@Nullable String type, List<Cut> cuts, int broken) {

    /**
     * An inspection after the leg at a position.
     *
     * @param broken the rules that it breaks itself
     */
    record Cut(int position, @Nullable String depot, int broken) {}
}
