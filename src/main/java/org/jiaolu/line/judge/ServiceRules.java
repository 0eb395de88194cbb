package org.jiaolu.line.judge;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.jiaolu.line.Corridor;
import org.jiaolu.line.Course;
import org.jiaolu.line.FixedEnds;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.Period;
import org.jiaolu.line.Stop;
import org.jiaolu.line.TimedTransfer;
import org.jiaolu.line.judge.Conflict.Kind;
import org.jiaolu.line.judge.Passages.Headway;
import org.jiaolu.line.judge.Passages.Passage;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** Passengers get what the service plan promises: its trains, its longest headway, its ends and its transfers. */
final class ServiceRules {
    private final Line line;
    private final Passages passages;
    private final List<Conflict> found;

    private ServiceRules(Line line, Passages passages, List<Conflict> found) {
        this.line = line;
        this.passages = passages;
        this.found = found;
    }

    static void check(Line line, Passages passages, List<Conflict> found) {
        ServiceRules rules = new ServiceRules(line, passages, found);
        for (Corridor point : line.countingPoints()) {
            rules.checkCounts(point);
            rules.checkLongestHeadway(point);
            line.fixedEnds(point).ifPresent(rules::checkFixedEnds);
        }
        if (line.rules().yes(LineRule.FULL_LENGTH_ENDS)) {
            line.corridors().forEach(rules::checkEnds);
        }
        line.transfers().forEach(rules::checkTransfer);
    }

    private void add(Kind kind, String station, Passage passage, Text detail) {
        found.add(new Conflict(
                kind, station, passage.time(), List.of(passage.train().number()), detail));
    }

    private void checkCounts(Corridor point) {
        String station = point.entry().from();
        List<Passage> passing = passages.at(point);
        for (Course course : point.courses()) {
            for (Period period : line.periods()) {
                long run = passing.stream()
                        .filter(passage -> passage.course().equals(course)
                                && passage.period().equals(Optional.of(period)))
                        .count();
                if (run != period.pairs(course.route())) {
                    Text detail = Text.of(
                            "route {0} has {1} {2} trains in {3}, and should have {4}.",
                            "交路 {0} 在 {3} 有 {1} 列{2}列车，应为 {4} 列。",
                            course.route(),
                            run,
                            course.direction().label(),
                            period,
                            period.pairs(course.route()));
                    found.add(new Conflict(Kind.SERVICE, station, period.start(), List.of(), detail));
                }
            }
        }
        for (Passage passage : passing) {
            if (passage.period().isEmpty()) {
                add(
                        Kind.SERVICE,
                        station,
                        passage,
                        Text.of(
                                "{0} runs in no period.",
                                "{0} 不在任何时段内。", passage.train().number()));
            }
        }
    }

    private void checkLongestHeadway(Corridor point) {
        int longest = line.rules().limit(LineRule.MAX_HEADWAY_SECONDS);
        for (Headway headway : passages.headways(point)) {
            if (headway.seconds() > longest) {
                add(
                        Kind.LONG_HEADWAY,
                        point.entry().from(),
                        headway.later(),
                        Text.of(
                                "{0} follows {1} by {2} s, and may by {3} s at most.",
                                "{0} 与前行的 {1} 间隔 {2} 秒，最多允许 {3} 秒。",
                                headway.later().train().number(),
                                headway.earlier().train().number(),
                                headway.seconds(),
                                longest));
            }
        }
    }

    private void checkFixedEnds(FixedEnds ends) {
        List<Passage> leaving = passages.at(Corridor.of(ends.course()));
        if (!leaving.isEmpty()) {
            checkLeaves(leaving.get(0), ends.first().start());
            if (ends.closes(ends.last())) {
                checkLeaves(leaving.get(leaving.size() - 1), ends.last().end());
            }
        }
    }

    private void checkLeaves(Passage end, int wanted) {
        if (end.train().departure() != wanted) {
            add(
                    Kind.FIRST_AND_LAST,
                    end.course().firstTrack().from(),
                    end,
                    Text.of(
                            "{0} is the first or last train, and should leave at {1}.",
                            "{0} 是首班车或末班车，应于 {1} 始发。", end.train().number(), Times.clock(wanted)));
        }
    }

    private void checkEnds(Corridor corridor) {
        List<Passage> passing = passages.at(corridor);
        if (passing.isEmpty()) {
            return;
        }
        for (Passage end : List.of(passing.get(0), passing.get(passing.size() - 1))) {
            if (line.turnsShort(end.course(), corridor)) {
                add(
                        Kind.FIRST_AND_LAST,
                        corridor.entry().from(),
                        end,
                        Text.of(
                                "{0} is the first or last train, and does not run full length.",
                                "{0} 是首班车或末班车，但不是大交路。", end.train().number()));
            }
        }
    }

    private void checkTransfer(TimedTransfer transfer) {
        Optional<Course> feeder = line.course(transfer.fromRoute(), transfer.fromDirection());
        Optional<Course> onward = line.course(transfer.toRoute(), transfer.toDirection());
        if (feeder.isEmpty() || onward.isEmpty()) {
            return;
        }
        for (List<Period> spell : line.spells(transfer.toRoute())) {
            checkTransfer(transfer, during(spell, feeder.get()), during(spell, onward.get()));
        }
    }

    private List<Passage> during(List<Period> spell, Course course) {
        return passages.at(Corridor.of(course)).stream()
                .filter(passage -> passage.period().filter(spell::contains).isPresent())
                .toList();
    }

    private void checkTransfer(TimedTransfer transfer, List<Passage> feeders, List<Passage> onward) {
        TreeSet<Integer> departures = new TreeSet<>();
        for (Passage passage : onward) {
            departures.add(stop(passage, transfer, 0).departure());
        }
        for (Passage passage : feeders) {
            int arrival = stop(passage, transfer, 1).arrival();
            Integer met = departures.ceiling(arrival + transfer.leastSeconds());
            boolean applies = passage.period().filter(transfer::appliesIn).isPresent();
            if (applies && met != null && !met.equals(departures.first()) && met - arrival > transfer.mostSeconds()) {
                Text detail = Text.of(
                        "passengers from {0} wait {1} s for route {2}, and may wait {3} s at most.",
                        "{0} 的乘客换乘交路 {2} 需等候 {1} 秒，最多允许 {3} 秒。",
                        passage.train().number(),
                        met - arrival,
                        transfer.toRoute(),
                        transfer.mostSeconds());
                found.add(new Conflict(
                        Kind.TRANSFER,
                        transfer.station(),
                        arrival,
                        List.of(passage.train().number()),
                        detail));
            }
        }
    }

    private static Stop stop(Passage passage, TimedTransfer transfer, int skipped) {
        return passage.train().stops().stream()
                .skip(skipped)
                .filter(stop -> stop.station().equals(transfer.station()))
                .findFirst()
                .orElseThrow();
    }
}
