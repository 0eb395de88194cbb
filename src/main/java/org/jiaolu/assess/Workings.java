package org.jiaolu.assess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.model.Leg;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.model.Turn;
import org.jspecify.annotations.Nullable;

/** Which rotations work each train on each day, and so where a formation changes. */
public final class Workings {
    private record Passage(
            @Nullable TrainRun before, @Nullable TrainRun after, int seconds) {}

    private final Scenario scenario;
    private final @Nullable Workings whole;
    private final Map<TrainRun, List<Rotation>> workers = new LinkedHashMap<>();
    private final Map<Passage, Integer> together = new HashMap<>();

    /**
     * @param connections one after each leg of the rotations in question
     * @param whole where those are only some of a plan, what knows the units of every run
     */
    Workings(Scenario scenario, List<Connection> connections, @Nullable Workings whole) {
        this.scenario = scenario;
        this.whole = whole;
        for (Connection connection : connections) {
            TrainRun run = connection.rotation().run(scenario.period(), connection.before());
            if (run != null) {
                workers.computeIfAbsent(run, unused -> new ArrayList<>(1)).add(connection.rotation());
            }
        }
        for (Connection connection : connections) {
            if (!connection.inspection() && units(connection, connection.before()) > 1) {
                together.merge(passage(connection), 1, Integer::sum);
            }
        }
    }

    public static Workings of(Assessment assessment) {
        return new Workings(assessment.scenario(), assessment.connections(), null);
    }

    /** The runs that are worked, in the plan's order. */
    public Set<TrainRun> runs() {
        return Collections.unmodifiableSet(workers.keySet());
    }

    /** One for each unit of the run. */
    public List<Rotation> rotations(TrainRun run) {
        return Collections.unmodifiableList(workers.getOrDefault(run, List.of()));
    }

    /** The units that the timetable fixes for the run, or else those that the plan chose. */
    public int units(TrainRun run) {
        Train train = run.train();
        if (!scenario.formations().isChosen(train)) {
            return train.units();
        }
        return (whole == null ? this : whole).rotations(run).size();
    }

    private int units(Connection connection, Leg leg) {
        TrainRun run = connection.rotation().run(scenario.period(), leg);
        return run == null ? 1 : units(run);
    }

    /** Whether the unit is coupled to another here, or split from one. */
    public boolean formationChanges(Connection connection) {
        int before = units(connection, connection.before());
        return before != units(connection, connection.after())
                || (before > 1 && together.getOrDefault(passage(connection), 0) != before);
    }

    /** The time that the connection needs, and what set it. */
    public Turn turn(Connection connection) {
        return scenario.turnTimes()
                .turn(
                        connection.before().train(),
                        connection.after().train(),
                        connection.station(),
                        connection.rotation().type(),
                        formationChanges(connection));
    }

    private Passage passage(Connection connection) {
        Rotation rotation = connection.rotation();
        PlanPeriod period = scenario.period();
        return new Passage(
                rotation.run(period, connection.before()),
                rotation.run(period, connection.after()),
                connection.seconds());
    }
}
