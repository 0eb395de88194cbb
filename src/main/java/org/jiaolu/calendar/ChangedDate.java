package org.jiaolu.calendar;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * How the segments of one date differ from the roster's.
 *
 * @param withdrawn the names of the roster's segments that are not worked as they stand
 * @param added the segments that are worked besides, or in their place
 */
public record ChangedDate(Set<String> withdrawn, List<Duty> added) {

    public static final ChangedDate NONE = new ChangedDate(Set.of(), List.of());

    public ChangedDate {
        withdrawn = Collections.unmodifiableSet(new LinkedHashSet<>(withdrawn));
        added = List.copyOf(added);
    }
}
