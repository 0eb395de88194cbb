package org.jiaolu.read.input;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;
import static org.jiaolu.text.Times.MINUTE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jiaolu.text.Times;

/** A made-up line with its trains, written as a grid in a shape and a notation that are chosen by chance. */
final class RandomGrid {
    enum Notation {
        CLOCK,
        PACKED,
        DOTTED,
        /** The hour only where it changes. */
        MINUTES,
        /** The same, with seconds straight after the minutes. */
        PRINTED
    }

    enum Shape {
        ONE_CELL,
        TWO_ROWS,
        ROLE_COLUMN,
        MARKED_NAMES,
        TWO_COLUMNS,
        TIME_AND_TRACK
    }

    /** Its times by station. An arrival equal to the departure is a pass. */
    private record Run(
            String number, int from, int to, Map<Integer, Integer> arrivals, Map<Integer, Integer> departures) {}

    private static final List<String> NAMES = List.of("云岭", "青川", "北原", "南溪", "海州", "东山", "西林", "白沙");
    private static final List<String> TRACKS = List.of("1", "3", "12", "Ⅰ", "Ⅱ", "IV", "II");

    final Notation notation;
    final Shape shape;

    /** Whether a row was added that only a message can tell from a station. */
    final boolean hasCounts;

    private final Random random;
    private final int stations;
    private final List<Run> runs = new ArrayList<>();
    private final boolean turned;
    private final boolean statesEnds;
    private final boolean merged;
    private final boolean extras;
    private final int cut;
    private final String noStop;

    RandomGrid(long seed) {
        random = new Random(seed);
        notation = pick(List.of(Notation.values()));
        shape = pick(List.of(Shape.values()));
        stations = 4 + random.nextInt(5);
        turned = random.nextInt(3) == 0;
        statesEnds = random.nextBoolean();
        merged = !turned && random.nextBoolean();
        extras = random.nextBoolean();
        hasCounts = random.nextInt(5) == 0;
        cut = statesEnds && random.nextBoolean() ? 1 + random.nextInt(stations - 2) : 0;
        noStop = pick(List.of("", "", "--", "--:--", "xxxxx"));
        int[] sections = random.ints(stations, 6, 25).toArray();
        for (int train = 3 + random.nextInt(6); train > 0; train--) {
            runs.add(run("G" + (101 + runs.size()), sections, runs.size() < 2));
        }
        runs.sort(Comparator.comparingInt(run -> run.departures().getOrDefault(run.from(), -1)));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Run run(String number, int[] sections, boolean whole) {
        int low = whole || random.nextBoolean() ? 0 : random.nextInt(stations - 2);
        int high = whole || random.nextBoolean() ? stations - 1 : low + 2 + random.nextInt(stations - low - 2);
        int step = random.nextBoolean() ? 1 : -1;
        Run run = new Run(number, step > 0 ? low : high, step > 0 ? high : low, new HashMap<>(), new HashMap<>());
        int time = 5 * HOUR + (random.nextInt(141) * 8 + runs.size()) * MINUTE + seconds();
        run.departures().put(run.from(), time);
        for (int at = run.from() + step; at != run.to() + step; at += step) {
            time += (sections[Math.min(at, at - step)] + random.nextInt(3)) * MINUTE + seconds();
            run.arrivals().put(at, time);
            time += shape == Shape.ONE_CELL ? 0 : random.nextInt(4) * MINUTE;
            run.departures().put(at, at == run.to() ? -1 : time);
        }
        return run;
    }

    private int seconds() {
        return notation == Notation.PRINTED ? 10 * random.nextInt(6) : 0;
    }

    List<String> trains() {
        return runs.stream()
                .map(run -> String.join(
                        " ",
                        run.number(),
                        NAMES.get(run.from()),
                        Times.clock(run.departures().getOrDefault(run.from(), -1)),
                        NAMES.get(run.to()),
                        Times.clock(run.arrivals().getOrDefault(run.to(), -1))))
                .toList();
    }

    /** As {@link MergedWorkbook} takes it. */
    String text() {
        return cut == 0 ? sheet(0, stations - 1) : sheet(0, cut) + "\n== 续\n" + sheet(cut, stations - 1);
    }

    private String sheet(int first, int last) {
        List<Run> shown = runs.stream()
                .filter(run -> Math.min(run.from(), run.to()) <= last && Math.max(run.from(), run.to()) >= first)
                .toList();
        List<List<String>> rows = new ArrayList<>();
        if (statesEnds) {
            rows.add(header("始发站", shown, run -> NAMES.get(run.from())));
            rows.add(header("终到站", shown, run -> NAMES.get(run.to())));
        }
        if (extras) {
            rows.add(header("列车种类", shown, run -> pick(List.of("高速", "城际"))));
        }
        rows.add(header("车次", shown, Run::number));
        if (isWide()) {
            rows.add(row("车站", "", shown, run -> shape == Shape.TWO_COLUMNS ? List.of("到", "发") : List.of("时刻", "股道")));
        }
        List<String[][]> cells =
                shown.stream().map(run -> cells(run, first, last)).toList();
        for (int at = first; at <= last; at++) {
            addStation(rows, at, shown, cells);
        }
        if (hasCounts) {
            rows.add(header("载客", shown, run -> pick(List.of("8", "16", "556", "1015", "1200", "1283"))));
        }
        if (extras) {
            rows.add(header("担当", shown, run -> pick(List.of("甲段", "乙段"))));
            rows.forEach(row -> row.add(NAMES.contains(row.get(0)) && !turned ? "枢纽" : ""));
        }
        List<List<String>> lines = turned
                ? IntStream.range(0, rows.get(0).size())
                        .mapToObj(column ->
                                rows.stream().map(row -> row.get(column)).toList())
                        .toList()
                : rows;
        return (extras ? "列车时刻表\n" : "")
                + lines.stream().map(line -> String.join(",", line)).collect(Collectors.joining("\n"));
    }

    private boolean isWide() {
        return shape == Shape.TWO_COLUMNS || shape == Shape.TIME_AND_TRACK;
    }

    private List<String> header(String label, List<Run> shown, Function<Run, String> value) {
        return row(
                label,
                "",
                shown,
                run -> isWide() ? List.of(value.apply(run), merged ? "<" : "") : List.of(value.apply(run)));
    }

    private List<String> row(String label, String role, List<Run> shown, Function<Run, List<String>> cells) {
        List<String> row = new ArrayList<>(shape == Shape.ROLE_COLUMN ? List.of(label, role) : List.of(label));
        shown.forEach(run -> row.addAll(cells.apply(run)));
        return row;
    }

    private void addStation(List<List<String>> rows, int at, List<Run> shown, List<String[][]> cells) {
        String name = NAMES.get(at);
        Function<Run, String[]> own = run -> cells.get(shown.indexOf(run))[at];
        if (shape == Shape.ONE_CELL || shape == Shape.TWO_COLUMNS) {
            rows.add(row(name, "", shown, run -> List.of(own.apply(run)).subList(shape == Shape.ONE_CELL ? 1 : 0, 2)));
            return;
        }
        boolean marked = shape == Shape.MARKED_NAMES;
        for (int half = 0; half < 2; half++) {
            int upper = half;
            String role = half == 0 ? "到" : "发";
            String label = marked ? name + role : half == 0 ? name : merged ? "^" : "";
            rows.add(row(label, role, shown, run -> {
                // Without labels, a train that is read upwards has its arrival below its departure.
                boolean exchanged = run.from() > run.to() && !marked && shape != Shape.ROLE_COLUMN;
                String time = own.apply(run)[exchanged ? 1 - upper : upper];
                boolean served = run.arrivals().getOrDefault(at, -1) >= 0
                        || run.departures().getOrDefault(at, -1) >= 0;
                return isWide()
                        ? List.of(time, upper == 1 ? (merged ? "^" : "") : served ? pick(TRACKS) : "")
                        : List.of(time);
            }));
        }
    }

    /** The arrival and the departure at each station, as they are written. */
    private String[][] cells(Run run, int first, int last) {
        String[][] cells = new String[stations][];
        List<Integer> order =
                new ArrayList<>(IntStream.rangeClosed(first, last).boxed().toList());
        if (run.from() > run.to()) {
            Collections.reverse(order);
        }
        int previous = -1;
        for (int at : order) {
            int arrival = run.arrivals().getOrDefault(at, -1);
            int departure = run.departures().getOrDefault(at, -1);
            cells[at] = new String[] {noStop, noStop};
            if (shape == Shape.ONE_CELL) {
                departure = Math.max(arrival, departure);
            } else if (arrival >= 0) {
                cells[at][0] = arrival == departure ? "..." : written(arrival, previous);
                previous = arrival == departure ? previous : arrival;
            }
            if (departure >= 0) {
                cells[at][1] = written(departure, previous);
                previous = departure;
            }
        }
        return cells;
    }

    private String written(int time, int previous) {
        int hour = time % DAY / HOUR;
        String minutes = String.format(Locale.ROOT, "%02d", time % HOUR / MINUTE);
        String seconds = time % MINUTE == 0 ? "" : Integer.toString(time % MINUTE);
        return switch (notation) {
            case CLOCK -> hour + ":" + minutes;
            case PACKED -> (hour < 10 ? "0" : "") + hour + minutes;
            case DOTTED -> hour + "." + minutes;
            case MINUTES, PRINTED ->
                (previous >= 0 && previous / HOUR == time / HOUR ? "" : hour + ":") + minutes + seconds;
        };
    }
}
