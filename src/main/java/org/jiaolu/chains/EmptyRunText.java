package org.jiaolu.chains;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.network.EmptyRunGraph;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** An empty run in a chain: {@code [常州>无锡 07:15-07:40]}, or without times to be fitted to its neighbour. */
final class EmptyRunText {
    static final Text CAPTION = new Text("empty ", "回送 ");

    private static final Text REMEDY = new Text("Write it as [A>B 07:15-07:40].", "请写成 [甲站>乙站 07:15-07:40]。");
    private static final int UNTIMED = -1;
    private static final Pattern CAPTIONED = Pattern.compile("(?i)^\\s*(?:empty(?: run)?|回送)[\\s:：]*");
    private static final String TIME = "(" + Times.CLOCK + ")";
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

    static String write(Leg run, String caption) {
        return "[" + caption + run.from() + ">" + run.to() + " " + Times.clock(run.departure()) + "-"
                + Times.clock(run.arrival()) + "]";
    }

    static boolean bracketed(String text) {
        return text.length() > 1
                && "[【［".indexOf(text.charAt(0)) >= 0
                && "]】］".indexOf(text.charAt(text.length() - 1)) >= 0;
    }

    Optional<Leg> read(String text) {
        if (!bracketed(text)) {
            return Optional.empty();
        }
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            return run(text.substring(1, text.length() - 1), UNTIMED, UNTIMED);
        }
        int departure = time(form, 2);
        int written = time(form, 3);
        int arrival = written < departure ? departure + Math.floorMod(written - departure, Times.DAY) : written;
        return run(form.group(1), departure, arrival);
    }

    private Optional<Leg> run(String written, int departure, int arrival) {
        for (String route : List.of(written, CAPTIONED.matcher(written).replaceFirst(""))) {
            for (int at = 0; at < route.length(); at++) {
                if (">＞→-–—".indexOf(route.charAt(at)) >= 0) {
                    String from = route.substring(0, at).strip();
                    String to = route.substring(at + (route.startsWith("->", at) ? 2 : 1))
                            .strip();
                    if (stations.contains(from) && stations.contains(to)) {
                        return Optional.of(Leg.empty(1, from, to, departure, arrival));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Times each run that has none: soonest after the leg before it, or at the chain's start, latest before the next.
     * It leaves time for the turn of any type that may work the chain.
     */
    static List<WrittenLeg> timed(Scenario scenario, List<WrittenLeg> written, Place place, List<Fault> faults) {
        int anchor = 0;
        while (anchor < written.size() && written.get(anchor).leg().departure() == UNTIMED) {
            anchor++;
        }
        List<@Nullable String> types =
                ChainGroup.types(scenario, written.stream().map(WrittenLeg::leg).toList());
        Deque<WrittenLeg> legs = new ArrayDeque<>();
        for (int step = 0; step < written.size(); step++) {
            boolean forwards = anchor + step < written.size();
            WrittenLeg item = written.get(forwards ? anchor + step : written.size() - 1 - step);
            Leg leg = item.leg();
            Optional<EmptyRun> run = scenario.emptyRuns().between(leg.from(), leg.to());
            if (leg.departure() != UNTIMED) {
                legs.addLast(item);
            } else if (run.isEmpty() || legs.isEmpty()) {
                Text problem = run.isEmpty()
                        ? Text.of("The rules allow no such empty run.", "规则不允许这样的回送。")
                        : Text.of("An empty run on its own needs its times.", "单独的回送必须写明时刻。");
                faults.add(new Fault(place, leg.from() + ">" + leg.to(), problem, REMEDY));
            } else if (forwards) {
                Leg soonest = legs.getLast().meant().stream()
                        .flatMap(before -> types.stream()
                                .map(type -> EmptyRunGraph.soonestAfter(
                                        scenario, before, run.get(), type, before.units() > 1)))
                        .max(Comparator.comparingInt(Leg::departure))
                        .orElseThrow();
                legs.addLast(new WrittenLeg(List.of(soonest), item.weekday()));
            } else {
                Leg latest = legs.getFirst().meant().stream()
                        .flatMap(after -> types.stream()
                                .map(type -> EmptyRunGraph.latestBefore(scenario, after, run.get(), type)))
                        .min(Comparator.comparingInt(Leg::departure))
                        .orElseThrow();
                legs.addFirst(new WrittenLeg(List.of(latest), item.weekday()));
            }
        }
        return List.copyOf(legs);
    }

    private static int time(Matcher form, int group) {
        return Times.parseClock(form.group(group)).orElseThrow();
    }

    static Fault fault(String text, Place place) {
        return new Fault(
                place,
                text,
                Text.of("This is not an empty run between two known stations.", "这不是两个已知车站之间的回送。"),
                REMEDY);
    }
}
