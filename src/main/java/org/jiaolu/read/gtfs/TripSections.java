package org.jiaolu.read.gtfs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jiaolu.read.exchange.Passage;
import org.jspecify.annotations.Nullable;

/** What one train is made of: whole trips, or the part of one up to or from where it divides or joins. */
public record TripSections(List<Section> sections) {
    static final Comparator<TripSections> BY_DEPARTURE = Comparator.comparingInt(TripSections::departure)
            .thenComparing(train -> train.start().run().trip().originalId());

    /** A run at one of its calls, which are counted from 0. */
    record Point(TripRun run, int call) {
        String station() {
            return run.call(call).stop().station();
        }
    }

    record Section(TripRun run, int first, int last) {}

    /** The runs of a through train, cut wherever a unit leaves or joins it. */
    static List<TripSections> cut(List<TripRun> runs, Set<Point> cuts) {
        List<TripSections> trains = new ArrayList<>();
        List<Section> open = new ArrayList<>();
        for (int part = 0; part < runs.size(); part++) {
            TripRun run = runs.get(part);
            int first = 0;
            for (int call = cuts.isEmpty() ? run.lastCall() : 1; call <= run.lastCall(); call++) {
                boolean ends = call == run.lastCall();
                boolean cut = cuts.contains(new Point(run, call))
                        || (ends && (part + 1 == runs.size() || cuts.contains(new Point(runs.get(part + 1), 0))));
                if (cut || ends) {
                    open.add(new Section(run, first, call));
                    first = call;
                }
                if (cut) {
                    trains.add(new TripSections(List.copyOf(open)));
                    open.clear();
                }
            }
        }
        return trains;
    }

    public List<TripRun> runs() {
        return sections.stream().map(Section::run).toList();
    }

    Point start() {
        return new Point(sections.get(0).run(), sections.get(0).first());
    }

    Point end() {
        Section last = sections.get(sections.size() - 1);
        return new Point(last.run(), last.last());
    }

    int departure() {
        return start().run().departure(start().call());
    }

    /** Between two cuts a feed may give a train no time at all. */
    int arrival() {
        return Math.max(departure() + 1, end().run().arrival(end().call()));
    }

    boolean isWanted() {
        return sections.stream().anyMatch(section -> section.run().trip().route.wanted());
    }

    String number(Function<Trip, String> name) {
        return runs().stream().map(TripRun::trip).map(name).distinct().collect(Collectors.joining("/"));
    }

    @Nullable
    Double km(Distances distances) {
        double km = sections.stream()
                .mapToDouble(section -> distances.km(section.run().trip(), section.first(), section.last()))
                .sum();
        return Double.isNaN(km) ? null : Math.max(1, Math.round(km * 10)) / 10.0;
    }

    List<Passage> passages(Distances distances) {
        List<Passage> passages = new ArrayList<>();
        int leaves = departure();
        double kmBefore = 0;
        for (Section section : sections) {
            TripRun run = section.run();
            // Many feeds repeat the departure as the arrival at every stop.
            boolean dwells = run.trip().calls.stream().anyMatch(call -> call.departure() > call.arrival());
            double[] along = distances.along(run.trip());
            for (int call = section.first(); call <= section.last(); call++) {
                if (run.call(call).arrival() < 0) {
                    continue;
                }
                int arrival = call == section.first() && !passages.isEmpty()
                        ? passages.remove(passages.size() - 1).arrival()
                        : run.arrival(call) - leaves;
                double km = kmBefore + along[call] - along[section.first()];
                passages.add(new Passage(
                        run.call(call).stop().station(),
                        arrival,
                        run.departure(call) - leaves,
                        dwells,
                        Double.isNaN(km) ? null : km));
            }
            kmBefore += along[section.last()] - along[section.first()];
        }
        return passages;
    }
}
