package org.jiaolu.read.exchange;

import java.util.List;
import org.jiaolu.model.Train;

/** The trains that one unit works in turn in the operator's own plan: a GTFS block or a qETRC circuit. */
public record PresentChain(String name, List<Train> trains) {
    public PresentChain {
        trains = List.copyOf(trains);
    }
}
