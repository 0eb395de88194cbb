package org.jiaolu.line.demand;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.line.Course;
import org.jiaolu.line.Direction;
import org.jiaolu.line.Railway;
import org.jiaolu.line.Route;
import org.jiaolu.line.Stop;
import org.jiaolu.text.Text;

/**
 * The overtaking test, in the down direction. A fast train that leaves an interval after a slow one need not overtake it
 * while interval + its own time − the slow one's time ≥ the least headway. The times are those to the station where the
 * fast one has gained most, which for an express is the last.
 *
 * @param stations for each slow train that the fast one catches, the last station before it does so
 */
public record Overtaking(
        Text pattern,
        String from,
        String to,
        double intervalSeconds,
        int slowSeconds,
        int fastSeconds,
        int headwaySeconds,
        List<String> stations) {

    /** What the test compares with the least headway. */
    public double closestSeconds() {
        return intervalSeconds + fastSeconds - slowSeconds;
    }

    public boolean overtakes() {
        return closestSeconds() < headwaySeconds;
    }

    /** The slow route lies within the fast one, or is as long. Trains leave at even intervals, in this ratio. */
    public static Overtaking test(
            Text pattern, Railway railway, Route slow, Route fast, double intervalSeconds, int slowPerFast) {
        List<Stop> slowStops = railway.course(slow, Direction.DOWN).stops();
        Course whole = railway.course(fast, Direction.DOWN);
        int first = fast.stations().indexOf(slow.from());
        int last = fast.stations().lastIndexOf(slow.to());
        if (last < first) {
            slowStops = railway.course(slow, Direction.UP).stops();
            first = fast.stations().indexOf(slow.to());
        }
        List<Stop> fastStops = whole.leavingAt(-whole.stops().get(first).departure());
        int headway = railway.rules().headwaySeconds();

        int[] gained = new int[slowStops.size()];
        int most = 1;
        for (int i = 1; i < gained.length; i++) {
            gained[i] = slowStops.get(i).arrival() - fastStops.get(first + i).arrival();
            most = gained[i] >= gained[most] ? i : most;
        }
        List<String> stations = new ArrayList<>();
        for (int ahead = 1; ahead * intervalSeconds - gained[most] < headway; ahead++) {
            if (ahead % (slowPerFast + 1) != 0) {
                int caught = 1;
                while (ahead * intervalSeconds - gained[caught] >= headway) {
                    caught++;
                }
                stations.add(slowStops.get(caught - 1).station());
            }
        }
        return new Overtaking(
                pattern,
                slowStops.get(0).station(),
                slowStops.get(most).station(),
                intervalSeconds,
                slowStops.get(most).arrival(),
                fastStops.get(first + most).arrival(),
                headway,
                List.copyOf(stations));
    }
}
