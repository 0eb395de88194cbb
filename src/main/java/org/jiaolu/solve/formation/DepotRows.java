package org.jiaolu.solve.formation;

import static org.jiaolu.solve.formation.SparseProgram.ENDLESS;
import static org.jiaolu.text.Times.DAY;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.model.Limits;
import org.jiaolu.solve.flow.OpenTrains;
import org.jiaolu.solve.flow.TrainOption;
import org.jiaolu.solve.formation.SparseProgram.Column;
import org.jiaolu.solve.indexed.IndexedDepot;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.text.Times;

/**
 * What a flow can know of maintenance: each type is inspected often enough for its km, for its running time, and for its
 * units in trains at the busiest time of day, and no depot inspects more than it has room for.
 */
final class DepotRows {
    private static final int SECONDS_BETWEEN_COUNTS = 10 * Times.MINUTE;

    private record TypeRows(int inspected, int km, int utilisation, int days) {}

    private final List<TypeRows> byType;
    private final int[] room;
    private final int busiest;
    private final double margin;

    /** @param margin 1 for what every compliant plan does; more asks for that many times as many inspections */
    DepotRows(SparseProgram program, OpenTrains trains, double margin, FormationModel.Excess excess) {
        this.margin = margin;
        byType = trains.types().stream().map(type -> typeRows(program, excess)).toList();
        IndexedScenario network = trains.network();
        room = new int[network.depots().size()];
        for (IndexedDepot depot : network.depots()) {
            room[depot.id()] = program.total(
                    -ENDLESS,
                    depot.capacity() == IndexedScenario.UNLIMITED
                            ? ENDLESS
                            : (double) depot.capacity() * network.period().days());
        }
        busiest = IntStream.iterate(0, time -> time < DAY, time -> time + SECONDS_BETWEEN_COUNTS)
                .boxed()
                .max(Comparator.comparingInt(time -> unitsInTrains(trains.all(), time)))
                .orElseThrow();
    }

    private static TypeRows typeRows(SparseProgram program, FormationModel.Excess excess) {
        TypeRows rows = new TypeRows(
                program.total(0, ENDLESS),
                program.total(0, ENDLESS),
                program.total(0, ENDLESS),
                program.total(0, ENDLESS));
        program.whole(0, ENDLESS)
                .in(rows.inspected(), -1)
                .in(rows.km(), 1)
                .in(rows.utilisation(), 1)
                .in(rows.days(), 1);
        excess.allow(rows.inspected(), 1);
        return rows;
    }

    private static int unitsInTrains(List<TrainOption> trains, int timeOfDay) {
        return trains.stream()
                .mapToInt(train -> train.leastUnits() * timesUnderWay(train.run(), timeOfDay))
                .sum();
    }

    private static int timesUnderWay(Run run, int timeOfDay) {
        return Times.daysUp(run.arrival() - timeOfDay) - Times.daysUp(run.departure() - timeOfDay);
    }

    void addTrain(Column units, Run run, IndexedType type) {
        TypeRows rows = byType.get(type.id());
        Limits limits = type.limits();
        units.in(rows.km(), -margin * run.km() / (limits.level1Km() + Limits.KM_SLACK));
        units.in(
                rows.days(),
                -margin * timesUnderWay(run, busiest) / Math.max(1, Times.daysUp(limits.level1SpanSeconds())));
        if (limits.limitsUtilisation()) {
            units.in(
                    rows.utilisation(),
                    -margin * run.train().runningSeconds() / Math.max(1, limits.maxUtilisationSeconds()));
        }
    }

    void addInspection(Column flow, int depot, IndexedType type) {
        flow.in(byType.get(type.id()).inspected(), 1).in(room[depot], 1);
    }

    /** What the rows pay for one inspection, at these dual values. */
    double reward(int depot, IndexedType type, double[] duals) {
        return duals[byType.get(type.id()).inspected()] + duals[room[depot]];
    }
}
