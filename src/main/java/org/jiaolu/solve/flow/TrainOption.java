package org.jiaolu.solve.flow;

import java.util.List;
import org.jiaolu.model.TrainRun;
import org.jiaolu.solve.indexed.Composition;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/**
 * A train on one day, with compositions whose turns all take the same time.
 *
 * @param run the train's lead run, with as many units as its turns are timed for
 * @param compositions the smallest first; never empty
 */
public record TrainOption(Run run, List<Composition> compositions) {
    /** @param coupled whether its turns allow for coupling and splitting */
    public static TrainOption of(Run lead, boolean coupled, List<Composition> compositions) {
        Run timed = new Run(
                lead.id(),
                lead.train(),
                lead.trainId(),
                lead.day(),
                lead.lead(),
                coupled ? 2 : 1,
                lead.from(),
                lead.to(),
                lead.departure(),
                lead.arrival(),
                lead.km(),
                lead.types(),
                lead.cluster());
        return new TrainOption(timed, compositions);
    }

    public TrainRun dated() {
        return new TrainRun(run.train(), run.day());
    }

    public int leastUnits() {
        return compositions.get(0).units().size();
    }

    public int mostUnits() {
        return compositions.get(compositions.size() - 1).units().size();
    }

    /** The types that occur in it. */
    public List<IndexedType> types() {
        return compositions.stream()
                .flatMap(composition -> composition.units().stream())
                .distinct()
                .toList();
    }
}
