package org.jiaolu.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.Legs;
import org.jiaolu.format.RosterForm;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * A train that is split after it arrives, or coupled before it leaves.
 *
 * @param days of the period, on which the train has these parts
 * @param parts two or more, in order of time
 */
public record FormationChange(Kind kind, Train train, List<Integer> days, List<Part> parts) {
    public static final Text TITLE = Text.of("Couplings and splits at each station", "各站的重联与解编");
    public static final Text NOTE = Text.of(
            "A split is listed at its train's arrival, and a coupling at its train's departure. {0}",
            "解编列在该车次的到达时刻，重联列在该车次的出发时刻。{0}", TrainFormation.NO_ORDER);
    public static final Text TIME = Text.of("Time", "时刻");
    public static final Text KIND = Text.of("Work", "作业");
    public static final Text PARTS = Text.of("Its parts, with their stays at the station", "各部分的来源或去向");

    /** Whether the parts leave the train or make it up. */
    public enum Kind {
        SPLIT("Split", "解编"),
        COUPLING("Coupling", "重联");

        private final Text label;

        Kind(String en, String zh) {
            label = new Text(en, zh);
        }

        public Text label() {
            return label;
        }
    }

    /**
     * Units that stay together.
     *
     * @param leg what they work after a split or before a coupling, on day 1; null where they go to a depot or come from one
     * @param seconds between that leg and the train; zero with a depot
     */
    public record Part(
            List<String> types, @Nullable Leg leg, @Nullable String depot, int seconds) {}

    /** Where a unit goes to or comes from. Units run empty alone, so each that does has a number of its own. */
    private record Way(@Nullable Leg leg, @Nullable String depot, int seconds, int alone) {}

    private record Change(Kind kind, Train train, List<Part> parts) {}

    /** By station, and there by time of day. */
    public static List<FormationChange> of(Assessment assessment) {
        Map<Change, List<Integer>> days = new LinkedHashMap<>();
        for (Kind kind : Kind.values()) {
            Map<TrainRun, List<Connection>> stays = new LinkedHashMap<>();
            for (Connection stay : assessment.connections()) {
                TrainRun run = stay.rotation()
                        .run(assessment.scenario().period(), kind == Kind.SPLIT ? stay.before() : stay.after());
                if (run != null) {
                    stays.computeIfAbsent(run, unused -> new ArrayList<>(1)).add(stay);
                }
            }
            stays.forEach((run, units) -> {
                List<Part> parts = parts(kind, units);
                if (parts.size() > 1) {
                    days.computeIfAbsent(new Change(kind, run.train(), parts), unused -> new ArrayList<>())
                            .add(run.day());
                }
            });
        }
        return days.entrySet().stream()
                .map(entry -> new FormationChange(
                        entry.getKey().kind(),
                        entry.getKey().train(),
                        entry.getValue().stream().sorted().toList(),
                        entry.getKey().parts()))
                .sorted(Comparator.comparing(
                                FormationChange::station,
                                StationOrder.of(assessment.scenario()).comparator())
                        .thenComparingInt(FormationChange::time)
                        .thenComparing(change -> change.days().get(0)))
                .toList();
    }

    private static List<Part> parts(Kind kind, List<Connection> units) {
        Map<Way, List<Rotation>> ways = new LinkedHashMap<>();
        for (Connection unit : units) {
            Leg other = (kind == Kind.SPLIT ? unit.after() : unit.before()).onDay(1);
            Way way = unit.inspection()
                    ? new Way(null, unit.rotation().toDepot(), 0, 0)
                    : new Way(other, null, unit.seconds(), other.isEmptyRun() ? ways.size() : 0);
            ways.computeIfAbsent(way, unused -> new ArrayList<>()).add(unit.rotation());
        }
        return ways.entrySet().stream()
                .map(way -> new Part(
                        TrainFormation.types(way.getValue()),
                        way.getKey().leg(),
                        way.getKey().depot(),
                        way.getKey().seconds()))
                .sorted(Comparator.<Part>comparingInt(part -> kind == Kind.SPLIT ? part.seconds() : -part.seconds())
                        .thenComparing(part -> part.types().toString()))
                .toList();
    }

    public String station() {
        return kind == Kind.SPLIT ? train.to() : train.from();
    }

    /** The train's arrival for a split, and its departure for a coupling. */
    public int time() {
        return kind == Kind.SPLIT ? train.arrival() : train.departure();
    }

    /** Each part in words: {@code 2 × A to G7, leaving 09:15 (0h25)}. */
    public List<Text> describe(Scenario scenario) {
        return parts.stream().map(part -> describe(part, scenario)).toList();
    }

    private Text describe(Part part, Scenario scenario) {
        Text units = TrainFormation.describe(part.types());
        Leg leg = part.leg();
        if (leg == null) {
            Text depot = part.depot() == null ? RosterForm.NONE : Text.verbatim(part.depot());
            return kind == Kind.SPLIT
                    ? Text.of("{0} to the depot {1}", "{0} 入{1}", units, depot)
                    : Text.of("{0} from the depot {1}", "{0} 自{1}出所", units, depot);
        }
        Text name = Legs.label(scenario, leg);
        String stay = Times.duration(part.seconds());
        return kind == Kind.SPLIT
                ? Text.of(
                        "{0} to {1}, leaving {2} ({3})",
                        "{0} 接 {1}（{2} 开，停 {3}）", units, name, Times.clock(leg.departure()), stay)
                : Text.of(
                        "{0} from {1}, arrived {2} ({3})",
                        "{0} 来自 {1}（{2} 到，停 {3}）", units, name, Times.clock(leg.arrival()), stay);
    }
}
