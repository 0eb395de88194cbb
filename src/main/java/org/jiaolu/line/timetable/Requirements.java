package org.jiaolu.line.timetable;

import static org.jiaolu.line.LineRules.NO_LIMIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jiaolu.line.Corridor;
import org.jiaolu.line.Course;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.Period;
import org.jiaolu.line.Stop;
import org.jiaolu.line.TimedTransfer;
import org.jiaolu.line.timetable.Requirement.Gap;

/** States full-length first and last trains, and timed transfers, as gaps between departures. */
final class Requirements {
    private Requirements() {}

    static List<Requirement> of(Line line, List<UntimedTrip> trips) {
        List<Requirement> all = new ArrayList<>();
        if (line.rules().yes(LineRule.FULL_LENGTH_ENDS)) {
            line.corridors().forEach(corridor -> addEnds(line, corridor, trips, all));
        }
        for (TimedTransfer transfer : line.transfers()) {
            Optional<Course> feeder = line.course(transfer.fromRoute(), transfer.fromDirection());
            Optional<Course> onward = line.course(transfer.toRoute(), transfer.toDirection());
            if (feeder.isPresent() && onward.isPresent()) {
                for (List<Period> spell : line.spells(transfer.toRoute())) {
                    List<UntimedTrip> during = trips.stream()
                            .filter(trip -> spell.contains(trip.period()))
                            .toList();
                    List<UntimedTrip> feeders = on(feeder.get(), during);
                    if (!feeders.isEmpty()) {
                        addTransfer(transfer, feeders, on(onward.get(), during), all);
                    }
                }
            }
        }
        return all;
    }

    private static List<UntimedTrip> on(Course course, List<UntimedTrip> trips) {
        return trips.stream().filter(trip -> trip.course().equals(course)).toList();
    }

    private static void addEnds(Line line, Corridor corridor, List<UntimedTrip> trips, List<Requirement> all) {
        for (Course shortTurn : corridor.courses()) {
            if (!line.turnsShort(shortTurn, corridor)) {
                continue;
            }
            List<UntimedTrip> shorts = on(shortTurn, trips);
            List<Gap> before = new ArrayList<>();
            List<Gap> after = new ArrayList<>();
            for (Course full : corridor.courses()) {
                if (!line.turnsShort(full, corridor)) {
                    List<UntimedTrip> fulls = on(full, trips);
                    int lead = full.enters(corridor.entry()) - shortTurn.enters(corridor.entry());
                    before.add(new Gap(fulls.get(0).index(), shorts.get(0).index(), lead + 1, NO_LIMIT));
                    after.add(new Gap(last(shorts).index(), last(fulls).index(), 1 - lead, NO_LIMIT));
                }
            }
            all.add(new Requirement(shorts.get(0), before));
            all.add(new Requirement(last(shorts), after));
        }
    }

    /** A feeder is met, or comes before the first connecting train, or after the last. */
    private static void addTransfer(
            TimedTransfer transfer, List<UntimedTrip> feeders, List<UntimedTrip> onward, List<Requirement> all) {
        int lead = stop(feeders.get(0), transfer, 1).arrival()
                - stop(onward.get(0), transfer, 0).departure();
        int least = lead + transfer.leastSeconds();
        for (UntimedTrip feeder : feeders) {
            if (transfer.appliesIn(feeder.period())) {
                List<Gap> gaps = new ArrayList<>();
                for (UntimedTrip train : onward) {
                    int most = train.index() == onward.get(0).index() ? NO_LIMIT : lead + transfer.mostSeconds();
                    if (train.latest() - feeder.earliest() >= least && train.earliest() - feeder.latest() <= most) {
                        gaps.add(new Gap(feeder.index(), train.index(), least, most));
                    }
                }
                if (last(onward).earliest() - feeder.latest() < least) {
                    gaps.add(new Gap(feeder.index(), last(onward).index(), -NO_LIMIT, least - 1));
                }
                all.add(new Requirement(feeder, gaps));
            }
        }
    }

    private static Stop stop(UntimedTrip trip, TimedTransfer transfer, int skipped) {
        return trip.course().stops().stream()
                .skip(skipped)
                .filter(stop -> stop.station().equals(transfer.station()))
                .findFirst()
                .orElseThrow();
    }

    private static UntimedTrip last(List<UntimedTrip> trips) {
        return trips.get(trips.size() - 1);
    }
}
