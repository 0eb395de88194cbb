package org.jiaolu.line.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineTimetable;
import org.jiaolu.line.LineTrain;
import org.jiaolu.line.Stop;
import org.jiaolu.line.Track;
import org.jiaolu.line.judge.Conflict.Kind;
import org.jiaolu.text.Text;

/** Trains enter and leave every track a headway apart, and none overtakes another. */
final class HeadwayRules {
    private record Run(String train, int enters, int leaves) {}

    private HeadwayRules() {}

    /** Two trains that are too close all along a shared section make one conflict. */
    static void check(Line line, LineTimetable timetable, List<Conflict> found) {
        Map<Track, List<Run>> byTrack = new LinkedHashMap<>();
        for (LineTrain train : timetable.movements()) {
            for (int i = 1; i < train.stops().size(); i++) {
                Stop from = train.stops().get(i - 1);
                Stop to = train.stops().get(i);
                byTrack.computeIfAbsent(new Track(from.station(), to.station()), unused -> new ArrayList<>())
                        .add(new Run(train.number(), from.departure(), to.arrival()));
            }
        }
        Set<Set<String>> reported = new HashSet<>();
        byTrack.forEach((track, runs) -> {
            runs.sort(Comparator.comparingInt(Run::enters));
            int leaving = line.railway().headwaySeconds(track.from());
            int arriving = line.railway().headwaySeconds(track.to());
            for (int i = 1; i < runs.size(); i++) {
                Run ahead = runs.get(i - 1);
                Run behind = runs.get(i);
                boolean closeLeaving = behind.enters - ahead.enters < leaving;
                boolean closeArriving = behind.leaves - ahead.leaves < arriving;
                if ((closeLeaving || closeArriving)
                        && reported.add(new HashSet<>(List.of(ahead.train, behind.train)))) {
                    found.add(
                            closeLeaving
                                    ? tooClose(track.from(), ahead, behind, behind.enters, ahead.enters, leaving)
                                    : tooClose(track.to(), ahead, behind, behind.leaves, ahead.leaves, arriving));
                }
            }
        });
    }

    private static Conflict tooClose(String station, Run ahead, Run behind, int time, int timeAhead, int least) {
        Text detail = time < timeAhead
                ? Text.of("{0} overtakes {1} on the way here.", "{0} 在区间内越行 {1}。", behind.train, ahead.train)
                : Text.of(
                        "{0} follows {1} by {2} s, and needs {3} s.",
                        "{0} 与前行的 {1} 间隔 {2} 秒，至少需要 {3} 秒。", behind.train, ahead.train, time - timeAhead, least);
        return new Conflict(Kind.HEADWAY, station, time, List.of(ahead.train, behind.train), detail);
    }
}
