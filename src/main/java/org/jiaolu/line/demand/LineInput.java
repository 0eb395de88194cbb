package org.jiaolu.line.demand;

import java.util.List;
import org.jiaolu.line.Line;
import org.jiaolu.line.Period;
import org.jiaolu.line.Railway;
import org.jiaolu.line.RatioMatching.Match;
import org.jiaolu.line.Route;
import org.jiaolu.line.TimedTransfer;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Fault;

/**
 * A line's input tables.
 *
 * @param demand it has no flows or hours where those tables are absent
 * @param periods the {@code service} table, after any matching of ratios
 * @param matches the periods whose ratios were matched
 * @param fleet the depots, types, units and rules that go on to the roster; it has no trains
 */
public record LineInput(
        Demand demand, List<Period> periods, List<Match> matches, Scenario fleet, List<Fault> warnings) {
    public Line line() {
        return new Line(railway(), routes(), periods, transfers());
    }

    /** The same tables, with the routes and service of a plan. */
    public LineInput serving(Line line) {
        Demand rerouted = new Demand(
                railway(), line.routes(), demand.flows(), demand.hours(), demand.majorStations(), line.transfers());
        return new LineInput(rerouted, line.periods(), List.of(), fleet, warnings);
    }

    public Railway railway() {
        return demand.railway();
    }

    public List<Route> routes() {
        return demand.routes();
    }

    public List<TimedTransfer> transfers() {
        return demand.transfers();
    }
}
