package org.jiaolu.line;

import java.util.List;
import java.util.stream.Stream;

/** Trains with their connections, and the empty runs that they need. It may break any rule: the judge says which. */
public record LineTimetable(List<LineTrain> trains, List<DepotRun> depotRuns) {
    public LineTimetable {
        trains = List.copyOf(trains);
        depotRuns = List.copyOf(depotRuns);
    }

    /** Everything that runs on the line. */
    public List<LineTrain> movements() {
        return Stream.concat(trains.stream(), depotRuns.stream().map(DepotRun::run))
                .toList();
    }
}
