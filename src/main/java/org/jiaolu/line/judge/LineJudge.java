package org.jiaolu.line.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jiaolu.line.Corridor;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineTimetable;
import org.jiaolu.line.LineTrain;
import org.jiaolu.line.Track;
import org.jiaolu.line.judge.Conflict.Kind;
import org.jiaolu.line.judge.LineAssessment.TerminalUse;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** Rechecks a timetable from its stops and connections, and measures it. Takes O(stops · log trains). */
public final class LineJudge {
    private LineJudge() {}

    public static LineAssessment judge(Line line, LineTimetable timetable) {
        List<Conflict> found = new ArrayList<>();
        checkRunning(line, timetable, found);
        if (!found.isEmpty()) {
            // Every other rule takes it that trains follow their routes.
            return new LineAssessment(line, timetable, List.copyOf(found), 0, 0, List.of(), List.of());
        }
        Passages passages = new Passages(line, timetable);
        HeadwayRules.check(line, timetable, found);
        ServiceRules.check(line, passages, found);
        TurnbackRules turnbacks = new TurnbackRules(line, timetable, found);
        List<TerminalUse> terminals = turnbacks.check();
        found.sort(Comparator.comparingInt(Conflict::time));

        double z1 = line.corridors().stream()
                .flatMap(corridor -> passages.headways(corridor).stream())
                .mapToDouble(headway -> Math.abs(headway.deviationSeconds()))
                .sum();
        double z = line.courses().stream()
                .flatMap(course -> passages.headways(Corridor.of(course)).stream())
                .mapToDouble(headway -> Math.pow(headway.deviationSeconds() / Times.MINUTE, 2))
                .sum();
        return new LineAssessment(
                line,
                timetable,
                List.copyOf(found),
                z1,
                z,
                UnitWorkings.of(line, timetable, turnbacks.connections()),
                terminals);
    }

    private static void checkRunning(Line line, LineTimetable timetable, List<Conflict> found) {
        Set<String> numbers = new HashSet<>();
        for (LineTrain train : timetable.movements()) {
            if (!numbers.add(train.number()) || train.departure() < 0 || !keepsItsCourse(line, train)) {
                found.add(new Conflict(
                        Kind.RUNNING,
                        train.from(),
                        train.departure(),
                        List.of(train.number()),
                        Text.of(
                                "{0} does not keep the stations and times of its route, or its number is used twice.",
                                "{0} 的经停站或运行时分与交路不符，或车次重复。", train.number())));
            }
        }
    }

    private static boolean keepsItsCourse(Line line, LineTrain train) {
        if (train.isEmptyRun()) {
            return train.stops().size() > 1
                    && Track.along(train.stations()).stream().allMatch(line.network()::joins)
                    && line.railway()
                            .emptyRun(train.stations())
                            .leavingAt(train.departure())
                            .equals(train.stops());
        }
        return line.course(train.route(), train.direction())
                .filter(course -> course.leavingAt(train.departure()).equals(train.stops()))
                .isPresent();
    }
}
