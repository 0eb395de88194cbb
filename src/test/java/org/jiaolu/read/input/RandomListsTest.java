package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.read.input.Inputs.following;
import static org.jiaolu.read.input.Inputs.read;
import static org.jiaolu.read.input.Inputs.trains;
import static org.jiaolu.read.input.Inputs.warnings;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.Train;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Times;
import org.junit.jupiter.api.Test;

/** Random lists in each shape and notation, with extra columns, read back equal or say something of what differs. */
class RandomListsTest {
    private static final int SEEDS = Integer.getInteger("jiaolu.seeds", 150);
    private static final List<String> STATIONS = List.of("云岭", "青川", "海州北", "Alto", "Bajo Verde");

    private enum Shape {
        TRAINS,
        TURNED,
        ROUTES,
        STOPS,
        STOPS_NUMBERED_ONCE
    }

    private record Clock(String answer, Function<Integer, String> write) {}

    private static final List<Clock> CLOCKS = List.of(
            new Clock("", Times::clock),
            new Clock("", time -> Times.clock(time % Times.DAY)),
            new Clock("", time -> Times.clock(time % Times.DAY) + (time < Times.DAY ? "" : "+1")),
            new Clock("", time -> "%02d%02d".formatted(time / 3600 % 24, time / 60 % 60)),
            new Clock("", time -> "%d时%d分".formatted(time / 3600 % 24, time / 60 % 60)),
            new Clock("", time -> String.format(Locale.ROOT, "%.6f", time / (double) Times.DAY)),
            new Clock("hh.mm", time -> "%d.%02d".formatted(time / 3600, time / 60 % 60)),
            new Clock("minutes", time -> Integer.toString(time / 60)),
            new Clock("seconds", time -> Integer.toString(time)),
            new Clock("hours", time -> String.format(Locale.ROOT, "%.3f", time / 3600.0)));

    private static final List<Function<Set<DayOfWeek>, String>> DAYS = List.of(
            days -> places(days, "1234567", "-"),
            days -> places(days, "1234567", "-").replace("--", "–"),
            days -> places(days, "1234567", "."),
            days -> places(days, "1234567", ""),
            days -> places(days, "1111111", "0"),
            days -> places(days, "1111111", "0").replaceFirst("^0+", ""),
            days -> "周" + String.join("、", places(days, "一二三四五六日", "").split("")),
            days -> days.stream().map(day -> day.name().substring(0, 3)).collect(Collectors.joining("|")));

    private static String places(Set<DayOfWeek> days, String running, String other) {
        return Arrays.stream(DayOfWeek.values())
                .map(day -> days.contains(day) ? running.substring(day.ordinal(), day.ordinal() + 1) : other)
                .collect(Collectors.joining());
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<Train> timetable(Random random) {
        List<Train> trains = new ArrayList<>();
        for (int number = 1, count = 12 + random.nextInt(12); number <= count; number++) {
            Set<DayOfWeek> days = EnumSet.of(any(random, List.of(DayOfWeek.values())));
            Arrays.stream(DayOfWeek.values())
                    .filter(day -> random.nextInt(3) > 0)
                    .forEach(days::add);
            int departure = (300 + number * 47 + random.nextInt(30)) * 60;
            trains.add(new Train(
                            "G" + number,
                            STATIONS.get(number % 5),
                            STATIONS.get((number + 2) % 5),
                            departure,
                            departure + (70 + random.nextInt(50)) * 60,
                            null,
                            List.of(),
                            1 + random.nextInt(2))
                    .withDays(RunningDays.weekly(days)));
        }
        return trains;
    }

    private static String write(List<Train> trains, Shape shape, Clock clock, String daysHeader, Random random) {
        Function<Set<DayOfWeek>, String> days = any(random, DAYS);
        Map<String, Function<Train, String>> extras = new LinkedHashMap<>();
        extras.put("组数", train -> Integer.toString(train.units()));
        extras.put(daysHeader, train -> days.apply(train.days().weekdays()));
        extras.put("担当局", train -> "上海局");
        extras.put("Platform", train -> Integer.toString(train.departure() / 60 % 9 + 1));
        extras.put("票价", train -> train.runningSeconds() / 60 + ".5");
        extras.put("历时", train -> train.runningSeconds() / 3600 + "小时" + train.runningSeconds() / 60 % 60 + "分");
        List<String> order = new ArrayList<>(extras.keySet());
        order.removeIf(header -> !header.equals("组数") && !header.equals(daysHeader) && random.nextBoolean());
        Collections.shuffle(order, random);
        boolean stops = shape == Shape.STOPS || shape == Shape.STOPS_NUMBERED_ONCE;
        List<String> rows = new ArrayList<>();
        rows.add((stops
                        ? "车次,车站,到达,出发,"
                        : shape == Shape.ROUTES ? "train,route,departure,arrival," : "车次,始发站,终到站,开点,到点,")
                + String.join(",", order));
        for (Train train : trains) {
            String rest = order.stream()
                    .map(header -> extras.get(header).apply(train))
                    .collect(Collectors.joining(","));
            String leaves = clock.write().apply(train.departure());
            String arrives = clock.write().apply(train.arrival());
            if (stops) {
                String midway = clock.write().apply(train.departure() + 1800);
                String number = shape == Shape.STOPS ? train.number() : "";
                String again = shape == Shape.STOPS ? rest : "";
                rows.add(String.join(",", train.number(), train.from(), "--", leaves, rest));
                rows.add(String.join(",", number, "北原", midway, midway, again));
                rows.add(String.join(",", number, train.to(), arrives, "--", again));
            } else {
                rows.add(String.join(
                        ",",
                        train.number(),
                        train.from() + (shape == Shape.ROUTES ? "→" : ",") + train.to(),
                        leaves,
                        arrives,
                        rest));
            }
        }
        if (shape != Shape.TURNED) {
            return String.join("\n", rows);
        }
        return IntStream.range(0, 5 + order.size())
                .mapToObj(column ->
                        rows.stream().map(row -> row.split(",", -1)[column]).collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));
    }

    @Test
    void eachReadsBackEqualOnceItsMessagesAreFollowed() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            List<Train> trains = timetable(random);
            Clock clock = any(random, CLOCKS);
            String text = write(
                    trains,
                    any(random, List.of(Shape.values())),
                    clock,
                    any(random, List.of("days", "开行日期", "班期")),
                    random);
            ReadOptions options = ReadOptions.DEFAULTS;
            List<Train> found = List.of();
            for (int round = 0; round < 4 && !found.equals(trains); round++) {
                String about = "seed " + seed + ", " + options + "\n" + text;
                try {
                    Reading reading = read(text, options);
                    found = reading.scenario().allTrains().trains();
                    if (!found.equals(trains)) {
                        assertThat(warnings(reading)).as(about).contains("班期");
                        options = following(warnings(reading), options);
                    }
                } catch (BadInputException e) {
                    assertThat(e.faults()).as(about).hasSize(1);
                    assertThat(e.getMessage()).as(about).containsAnyOf("times=" + clock.answer() + " ", "days=mask");
                    options = options.withReadAs(options.readAs()
                            + (e.getMessage().contains("times=") ? ",times=" + clock.answer() : ",days=mask"));
                }
            }
            assertThat(found).as("seed " + seed + "\n" + text).isEqualTo(trains);
        }
    }
}
