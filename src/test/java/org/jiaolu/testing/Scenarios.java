package org.jiaolu.testing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.Link;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainEnds;
import org.jiaolu.model.TurnTime;
import org.jiaolu.model.UnitBuild;
import org.jiaolu.model.UnitType;
import org.jiaolu.text.Weekdays;

/**
 * States a scenario in a few aligned lines.
 *
 * <pre>
 * G1  A 08:00  B 09:00  km=300 type=X|Y units=2
 * G2  B 10:00  A 11:00  days=Sat|Sun|2027-01-01 units=1-3 seats=400 max_cars=12 from_side=N min_turnaround=5
 * turn     station=B type=X movement=run_on minutes=4
 * station  B   km_post=300 min_turnaround=20 overnight_units=1
 * depot    Home  A|C  access_minutes=10 types=X level1_per_night=2 level2_per_night=1
 * type     X  fleet=3 level1_km=2000
 * empty    A B  minutes=50 km=300
 * required G1 G2
 * rule     min_turnaround=10 empty_runs=no
 * </pre>
 */
public final class Scenarios {
    private Scenarios() {}

    public static Scenario of(String text) {
        List<Train> trains = new ArrayList<>();
        List<Station> stations = new ArrayList<>();
        List<Depot> depots = new ArrayList<>();
        List<UnitType> types = new ArrayList<>();
        List<EmptyRun> emptyRuns = new ArrayList<>();
        List<TurnTime> turns = new ArrayList<>();
        List<String[]> links = new ArrayList<>();
        Rules rules = Rules.DEFAULTS;
        for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
            String[] word = line.strip().split("\\s+", -1);
            Map<String, String> set = settings(word);
            switch (word[0]) {
                case "station" ->
                    stations.add(new Station(
                            word[1],
                            decimal(set.get("km_post")),
                            seconds(set.get("min_turnaround")),
                            whole(set.get("overnight_units")),
                            list(set.get("aliases"))));
                case "depot" -> {
                    Map<String, Integer> access = new LinkedHashMap<>();
                    list(word[2]).forEach(at -> access.put(at, seconds(set.getOrDefault("access_minutes", "0"))));
                    depots.add(new Depot(
                            word[1],
                            access,
                            list(set.get("types")),
                            whole(set.get("level1_per_night")),
                            whole(set.get("level2_per_night"))));
                }
                case "type" -> {
                    UnitBuild build = new UnitBuild(
                            whole(set.remove("seats")),
                            whole(set.remove("seats_first")),
                            whole(set.remove("cars")),
                            list(set.remove("couples_with")));
                    types.add(new UnitType(word[1], whole(set.remove("fleet")), rules(set), build));
                }
                case "empty" ->
                    emptyRuns.add(new EmptyRun(word[1], word[2], seconds(set.get("minutes")), decimal(set.get("km"))));
                case "turn" ->
                    turns.add(new TurnTime(
                            set.get("station"),
                            set.get("type"),
                            set.containsKey("movement")
                                    ? TurnTime.Movement.valueOf(
                                            set.get("movement").toUpperCase(Locale.ROOT))
                                    : null,
                            seconds(set.get("minutes"))));
                case "required", "forbidden", "through" -> links.add(word);
                case "rule" -> rules = rules.with(rules(set));
                default -> trains.add(train(word, set));
            }
        }
        Scenario timetable = Scenario.builder(trains).build();
        return timetable.toBuilder()
                .stations(stations)
                .depots(depots)
                .types(types)
                .emptyRuns(emptyRuns)
                .turnTimes(turns)
                .rules(rules)
                .links(links.stream()
                        .map(word -> new Link(
                                train(timetable, word[1]),
                                train(timetable, word[2]),
                                Link.Kind.valueOf(word[0].toUpperCase(Locale.ROOT))))
                        .toList())
                .build();
    }

    private static Train train(String[] word, Map<String, String> set) {
        String[] units = set.getOrDefault("units", "1").split("-", -1);
        Integer most = set.containsKey("units") ? whole(units[units.length - 1]) : null;
        return new Train(
                word[0],
                word[1],
                word[3],
                time(word[2]),
                time(word[4]),
                decimal(set.get("km")),
                list(set.get("type")),
                whole(units[0]),
                days(list(set.get("days"))),
                new FormationNeeds(
                        most, whole(set.get("seats")), whole(set.get("seats_first")), whole(set.get("max_cars"))),
                new TrainEnds(set.get("from_side"), set.get("to_side"), seconds(set.get("min_turnaround"))));
    }

    private static RunningDays days(List<String> names) {
        return names.stream()
                .map(name -> Character.isDigit(name.charAt(0))
                        ? RunningDays.on(Set.of(LocalDate.parse(name)))
                        : RunningDays.weekly(Set.of(weekday(name))))
                .reduce(RunningDays::plus)
                .orElse(RunningDays.DAILY);
    }

    public static DayOfWeek weekday(String name) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> Weekdays.name(day).en().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static Train train(Scenario scenario, String name) {
        return scenario.allTrains().find(name).get(0);
    }

    public static int time(String text) {
        int[] parts =
                Arrays.stream(text.split(":", -1)).mapToInt(Integer::parseInt).toArray();
        return parts[0] * 3600 + parts[1] * 60 + (parts.length > 2 ? parts[2] : 0);
    }

    static Map<String, String> settings(String[] words) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (String word : words) {
            int equals = word.indexOf('=');
            if (equals > 0) {
                settings.put(word.substring(0, equals), word.substring(equals + 1));
            }
        }
        return settings;
    }

    private static Rules rules(Map<String, String> settings) {
        Map<Rule, String> given = new LinkedHashMap<>();
        settings.forEach((name, value) -> given.put(Rule.TABLE.named(name).orElseThrow(), value));
        return new Rules(given);
    }

    private static List<String> list(String text) {
        return text == null ? List.of() : List.of(text.split("\\|", -1));
    }

    private static Double decimal(String text) {
        return text == null ? null : Double.valueOf(text);
    }

    private static Integer whole(String text) {
        return text == null ? null : Integer.valueOf(text);
    }

    private static Integer seconds(String minutes) {
        return minutes == null ? null : Integer.valueOf(Integer.parseInt(minutes) * 60);
    }
}
