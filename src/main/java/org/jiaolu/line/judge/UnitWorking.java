package org.jiaolu.line.judge;

import java.util.List;
import org.jiaolu.line.LineTrain;

/**
 * What a unit works from leaving the depot to going back.
 *
 * @param unit counted from 1
 * @param legs trains, with perhaps an empty run at either end
 */
public record UnitWorking(int unit, List<LineTrain> legs) {
    public UnitWorking {
        legs = List.copyOf(legs);
    }

    public LineTrain first() {
        return legs.get(0);
    }

    public LineTrain last() {
        return legs.get(legs.size() - 1);
    }

    public List<LineTrain> trains() {
        return legs.stream().filter(leg -> !leg.isEmptyRun()).toList();
    }
}
