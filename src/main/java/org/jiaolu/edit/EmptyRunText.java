package org.jiaolu.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** An empty run in a chain: {@code [常州>无锡 07:15-07:40]}. */
final class EmptyRunText {
    private static final String TIME = "(\\d{1,3})[:：]([0-5]\\d)(?:[:：]([0-5]\\d))?";
    private static final Pattern FORM =
            Pattern.compile(".(.+)[\\s\\p{Z}]" + TIME + " ?[-–—~～] ?" + TIME + " ?.", Pattern.DOTALL);

    private final Set<String> stations;

    EmptyRunText(Scenario scenario) {
        stations = new HashSet<>(scenario.timetable().stations());
        scenario.listedEmptyRuns().forEach(run -> stations.addAll(List.of(run.from(), run.to())));
        scenario.depots().forEach(depot -> stations.addAll(depot.accessSeconds().keySet()));
    }

    Set<String> stations() {
        return stations;
    }

    static String write(Leg run) {
        return "[" + run.from() + ">" + run.to() + " " + Times.clock(run.departure()) + "-" + Times.clock(run.arrival())
                + "]";
    }

    static boolean bracketed(String text) {
        return text.length() > 1
                && "[【［".indexOf(text.charAt(0)) >= 0
                && "]】］".indexOf(text.charAt(text.length() - 1)) >= 0;
    }

    Optional<Leg> read(String text) {
        Matcher form = FORM.matcher(text);
        if (!bracketed(text) || !form.matches()) {
            return Optional.empty();
        }
        int departure = time(form, 2);
        int written = time(form, 5);
        int arrival = written < departure ? departure + Math.floorMod(written - departure, Times.DAY) : written;
        String route = form.group(1);
        for (int at = 0; at < route.length(); at++) {
            if (">＞→".indexOf(route.charAt(at)) >= 0) {
                String from = route.substring(0, at).strip();
                String to = route.substring(at + 1).strip();
                if (stations.contains(from) && stations.contains(to)) {
                    return Optional.of(Leg.empty(1, from, to, departure, arrival));
                }
            }
        }
        return Optional.empty();
    }

    private static int time(Matcher form, int group) {
        String seconds = form.group(group + 2);
        return Integer.parseInt(form.group(group)) * Times.HOUR
                + Integer.parseInt(form.group(group + 1)) * Times.MINUTE
                + (seconds == null ? 0 : Integer.parseInt(seconds));
    }

    static Fault fault(String text, Place place) {
        return new Fault(
                place,
                text,
                Text.of("This is not an empty run between two known stations.", "这不是两个已知车站之间的回送。"),
                Text.of("Write it as [A>B 07:15-07:40].", "请写成 [甲站>乙站 07:15-07:40]。"));
    }
}
