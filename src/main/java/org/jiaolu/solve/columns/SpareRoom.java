package org.jiaolu.solve.columns;

import java.util.stream.IntStream;
import org.jiaolu.solve.indexed.IndexedScenario;

/**
 * What a cluster may use of the things that it shares with others. {@link IndexedScenario#UNLIMITED} is no limit.
 *
 * @param nights the inspections of each depot in each night, depot by depot
 * @param fleets the units of each of its types
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record SpareRoom(int[] nights, int[] fleets) {
    static SpareRoom all(Trips trips) {
        return new SpareRoom(
                IntStream.range(0, trips.depots().size() * trips.days())
                        .map(night -> trips.depots().get(night / trips.days()).capacity())
                        .toArray(),
                IntStream.range(0, trips.typeCount())
                        .map(type -> trips.type(type).fleet())
                        .toArray());
    }
}
