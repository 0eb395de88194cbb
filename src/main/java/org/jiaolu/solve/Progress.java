package org.jiaolu.solve;

import org.jiaolu.assess.Assessment;

/** Watches a search and can stop it. Any thread may call its methods. */
public interface Progress {
    Progress SILENT = new Progress() {};

    /** An estimate from 0 to 1 of how much of the search is done; it never falls. */
    default void advanced(double fraction) {}

    /** A plan better than every one before it. */
    default void improved(Assessment best) {}

    /** Once this is true the search ends soon, with the best plan so far. */
    default boolean cancelled() {
        return false;
    }
}
