package org.jiaolu.solve.indexed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;

/** The links as they hold for each run: required and through ones on the days on which both trains run. */
public final class Links {
    /**
     * A required or through link from a train on one day.
     *
     * @param next the lead run of the next train: for a through link the one to take, else that of the same day, though
     *     the train's run on any day will do
     * @param units how many must pass from the one train to the other
     */
    public record Binding(Link link, Run next, int units) {
        public boolean through() {
            return link.kind() == Link.Kind.THROUGH;
        }

        public boolean leadsTo(Run run) {
            return through() ? run.lead() == next.id() : run.trainId() == next.trainId();
        }

        /** Whether a unit that takes the next train so many days later makes the link. */
        public boolean allowsDays(int days) {
            return !through() || days == link.daysToFirstDeparture();
        }
    }

    private final List<List<Binding>> bindings;
    private final Set<Long> forbidden = new HashSet<>();
    private final BitSet forbidding = new BitSet();
    private final BitSet barred = new BitSet();
    private final boolean any;

    Links(IndexedScenario network) {
        Scenario scenario = network.scenario();
        any = !scenario.links().isEmpty();
        bindings = new ArrayList<>(Collections.nCopies(network.runCount(), List.of()));
        for (Link link : scenario.links().stream().distinct().toList()) {
            int train = scenario.timetable().indexOf(link.train());
            int next = scenario.timetable().indexOf(link.next());
            if (link.binds()) {
                scenario.period()
                        .eachDay()
                        .filter(day -> scenario.service().holds(link, day))
                        .forEach(day -> bind(network, link, train, next, day));
            } else {
                forbidden.add(pair(train, next));
                forbidding.set(train);
                barred.set(next);
            }
        }
    }

    private void bind(IndexedScenario network, Link link, int train, int nextTrain, int day) {
        int nextDay = link.kind() == Link.Kind.THROUGH ? day + link.daysToFirstDeparture() : day;
        Run run = network.run(network.leadRun(train, day));
        Run next = network.run(network.leadRun(nextTrain, nextDay));
        List<Binding> own = new ArrayList<>(bindings.get(run.id()));
        own.add(new Binding(link, next, Math.min(run.units(), next.units())));
        bindings.set(run.id(), List.copyOf(own));
    }

    private static long pair(int train, int next) {
        return (long) train << Integer.SIZE | next;
    }

    public boolean any() {
        return any;
    }

    /** Those of the run's train on the run's day. */
    public List<Binding> bindings(Run run) {
        return bindings.get(run.lead());
    }

    public boolean forbids(Run run, Run next) {
        return forbidding.get(run.trainId()) && forbidden.contains(pair(run.trainId(), next.trainId()));
    }

    /** Whether any link starts from this run's train on its day. */
    public boolean constrains(Run run) {
        return forbidding.get(run.trainId()) || !bindings(run).isEmpty();
    }

    /** Whether some train may not be followed by this run's. */
    public boolean bars(Run next) {
        return barred.get(next.trainId());
    }
}
