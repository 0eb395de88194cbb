package org.jiaolu.oracle;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jiaolu.model.Depot;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.Times;

/**
 * Seeded scenarios of 4 to 7 trains that between them use every rule and table of a roster. The trains are drawn as
 * round trips from a depot's station, and the limits are drawn near what those need, so that most scenarios have a
 * compliant plan and many a limit decides which. A {@link Kind} adds to that.
 */
public final class RandomScenarios {
    /** What a scenario uses besides the tables of a daily roster. */
    public enum Kind {
        DAILY,
        /** A few trains, each on one to three weekdays. */
        WEEKLY,
        /** Turn times, through links, longer and mixed formations, worth by type and a preferred turnaround. */
        OPERATIONS,
        WEEKLY_OPERATIONS
    }

    private static final List<String> WEEKDAYS =
            List.of("Mon", "Sun", "Mon|Tue", "Sat|Sun", "Mon|Sun", "Tue|Fri", "Mon|Tue|Wed", "Mon|Sat|Sun");
    private static final int MOST_UNITS = 8;
    private static final int SECOND_ACCESS_EXTRA_SECONDS = 25 * Times.MINUTE;

    private final SplittableRandom random;
    private final List<String> lines = new ArrayList<>();
    private final List<String> stations;
    private final List<String> types;
    private final int[] kmPosts;
    private final boolean emptyRuns;
    private final boolean byKmPosts;
    private final boolean coupled;
    private final List<int[]> successions = new ArrayList<>();
    private final List<String> homes;
    private final boolean weekly;
    private final boolean operations;
    private int trains;
    private int units;

    private RandomScenarios(Kind kind, long seed) {
        weekly = kind == Kind.WEEKLY || kind == Kind.WEEKLY_OPERATIONS;
        operations = kind == Kind.OPERATIONS || kind == Kind.WEEKLY_OPERATIONS;
        random = new SplittableRandom(seed);
        stations = List.of("A", "B", "C", "D").subList(0, oneOf(2, 3, 3, 4));
        types = chance(50) ? List.of("X", "Y") : List.of();
        homes = stations.subList(0, oneOf(1, 2, 2));
        kmPosts = new int[stations.size()];
        for (int i = 1; i < kmPosts.length; i++) {
            kmPosts[i] = kmPosts[i - 1] + 10 * random.nextInt(6, 25);
        }
        emptyRuns = chance(75);
        byKmPosts = chance(20);
        coupled = chance(40);
    }

    public static Scenario of(long seed) {
        return of(Kind.DAILY, seed);
    }

    public static String text(long seed) {
        return text(Kind.DAILY, seed);
    }

    /** The scenario of {@link #text}, in which a depot's second station lies 25 minutes further off than its first. */
    public static Scenario of(Kind kind, long seed) {
        Scenario stated = Scenarios.of(text(kind, seed));
        return stated.toBuilder()
                .period(kind == Kind.WEEKLY || kind == Kind.WEEKLY_OPERATIONS ? PlanPeriod.WEEK : PlanPeriod.DAY)
                .depots(stated.depots().stream()
                        .map(RandomScenarios::withUnequalAccess)
                        .toList())
                .build();
    }

    /** The scenario in the words of {@link Scenarios}, for the message of a test that fails. */
    public static String text(Kind kind, long seed) {
        RandomScenarios drawn = new RandomScenarios(kind, seed);
        drawn.timetable();
        drawn.stations();
        drawn.maintenance();
        drawn.emptyRuns();
        drawn.links();
        drawn.rules();
        if (drawn.operations) {
            drawn.turns();
        }
        return String.join("\n", drawn.lines) + "\n";
    }

    private static Depot withUnequalAccess(Depot depot) {
        Map<String, Integer> access = new LinkedHashMap<>();
        depot.accessSeconds()
                .forEach((at, seconds) -> access.put(at, seconds + access.size() * SECOND_ACCESS_EXTRA_SECONDS));
        return new Depot(depot.name(), access, depot.types(), depot.level1PerNight(), depot.level2PerNight());
    }

    private void timetable() {
        int wanted = weekly ? random.nextInt(3, 6) : random.nextInt(4, operations ? 6 : 8);
        while (trains < wanted) {
            int left = wanted - trains;
            roundTrip(left <= 3 ? left : random.nextInt(2, Math.min(left, 4) + 1), MOST_UNITS - units - left);
        }
    }

    /** With empty runs, the trip may end away from home. A trip of one train that must get home is a ring. */
    private void roundTrip(int length, int spareUnits) {
        int home = random.nextInt(homes.size());
        boolean returns = !emptyRuns || chance(55);
        int days = weekly ? random.nextInt(WEEKDAYS.size()) : 0;
        while (days > 0 && (runsAWeek(days) - 1) * length > spareUnits) {
            days--;
        }
        int repeats = runsAWeek(days);
        int spare = spareUnits - (repeats - 1) * length;
        int size = operations && spare >= 2 * length * repeats && chance(50) ? 3 : 2;
        boolean allCoupled = coupled && spare >= length * repeats && chance(70);
        String type = types.isEmpty() ? "" : types.get(random.nextInt(types.size()));
        int at = home;
        int clock = 5 * random.nextInt(5 * 12, 15 * 12);
        for (int i = 0; i < length; i++) {
            int to = i == length - 1 && returns ? home : (at + random.nextInt(1, stations.size())) % stations.size();
            int km = to == at ? 150 : Math.abs(kmPosts[to] - kmPosts[at]);
            int minutes = 5 * (km / oneOf(10, 15, 20)) + 10;
            boolean pair = allCoupled || (coupled && emptyRuns && spare >= repeats * (size - 1) && chance(25));
            spare -= pair ? repeats * (size - 1) : 0;
            units += repeats * (pair ? size : 1);
            trains++;
            lines.add("G" + trains + " " + stations.get(at) + " " + Times.clock(clock * Times.MINUTE) + " "
                    + stations.get(to) + " " + Times.clock((clock + minutes) * Times.MINUTE)
                    + (byKmPosts || chance(4) ? "" : " km=" + km)
                    + (type.isEmpty() || chance(15) ? "" : " type=" + (chance(35) ? "X|Y" : type))
                    + (pair ? " units=" + size : "")
                    + (weekly ? " days=" + WEEKDAYS.get(days) : "")
                    + (operations ? ends(pair ? size : 1) : ""));
            if (i > 0) {
                successions.add(new int[] {trains - 1, trains});
            }
            at = to;
            clock += minutes + oneOf(10, 15, 20, 30, 45, 120, 240, 420);
            clock = clock > 25 * 60 ? 5 * random.nextInt(4 * 12, 10 * 12) : clock;
        }
    }

    private static int runsAWeek(int days) {
        return WEEKDAYS.get(days).split("\\|", -1).length;
    }

    private String ends(int size) {
        return sometimes(70, "from_side", "N", "S")
                + sometimes(70, "to_side", "N", "S")
                + sometimes(15, "min_turnaround", 5, 50)
                + (size == 1 ? "" : sometimes(40, "seats", 300 * size + 100) + sometimes(30, "max_cars", 4 * size - 1));
    }

    private void turns() {
        for (int row = random.nextInt(4); row > 0; row--) {
            lines.add("turn" + sometimes(40, "station", stations.toArray())
                    + (types.isEmpty() ? "" : sometimes(60, "type", types.toArray()))
                    + sometimes(50, "movement", "reverse", "run_on")
                    + " minutes=" + oneOf(5, 10, 25, 50, 130));
        }
        int[] through = successions.get(random.nextInt(successions.size()));
        if (chance(40)
                && lines.stream().noneMatch(line -> line.matches("(required|forbidden) G" + through[0] + " .*"))) {
            lines.add("through G" + through[0] + " G" + through[1]);
        }
        lines.add("rule" + sometimes(40, "preferred_turnaround", 25, 50, 150));
    }

    private void stations() {
        for (int i = 0; i < stations.size(); i++) {
            String settings = (byKmPosts ? " km_post=" + kmPosts[i] : "")
                    + sometimes(20, "min_turnaround", 5, 25, 40)
                    + sometimes(20, "overnight_units", 0, 1, 1, 2);
            if (!settings.isEmpty()) {
                lines.add("station " + stations.get(i) + settings);
            }
        }
    }

    private void maintenance() {
        for (String type : types) {
            lines.add("type " + type
                    + sometimes(35, "fleet", 1, 2, 3, 4)
                    + sometimes(25, "level1_km", 700, 1000, 2000)
                    + sometimes(20, "level1_hours", 24, 36, 72)
                    + sometimes(20, "level1_minutes", 60, 300)
                    + (operations ? build(type) : ""));
        }
        if (chance(20)) {
            return;
        }
        for (String home : homes) {
            String other = stations.get(stations.size() - 1);
            lines.add("depot Depot" + home + " " + home + (!other.equals(home) && chance(25) ? "|" + other : "")
                    + sometimes(60, "access_minutes", 10, 20, 45)
                    + (types.isEmpty() || homes.size() == 1 || !chance(30)
                            ? ""
                            : " types=" + (home.equals("A") ? "X" : "Y"))
                    + sometimes(35, "level1_per_night", 1, 2, 2, 3));
        }
    }

    private String build(String type) {
        return (type.equals("X") ? " seats=300 cars=3" + sometimes(70, "couples_with", "Y") : " seats=400 cars=4")
                + sometimes(50, "unit_worth_km", 300, 800);
    }

    private void emptyRuns() {
        if (!emptyRuns) {
            lines.add("rule empty_runs=no");
        } else if (chance(45)) {
            for (int from = 0; from < stations.size(); from++) {
                for (int to = 0; to < stations.size(); to++) {
                    if (from != to && chance(Math.abs(from - to) == 1 ? 92 : 30)) {
                        int km = Math.abs(kmPosts[to] - kmPosts[from]) + oneOf(0, 0, 20);
                        lines.add("empty " + stations.get(from) + " " + stations.get(to) + " minutes="
                                + 5 * (km / oneOf(10, 20)) + " km=" + km);
                    }
                }
            }
        }
    }

    private void links() {
        int[] required = successions.get(random.nextInt(successions.size()));
        if (chance(20)) {
            lines.add("required G" + required[0] + " G"
                    + (emptyRuns && chance(40) ? random.nextInt(1, trains + 1) : required[1]));
        }
        int[] forbidden = successions.get(random.nextInt(successions.size()));
        if (chance(emptyRuns ? 25 : 8) && forbidden[0] != required[0]) {
            lines.add("forbidden G" + forbidden[0] + " G" + forbidden[1]);
        }
    }

    private void rules() {
        lines.add("rule"
                + sometimes(40, "min_turnaround", 10, 20, 30)
                + (coupled ? sometimes(80, "coupling_minutes", 25, 40, 60) : "")
                + sometimes(55, "level1_km", 700, 900, 1200, 1600)
                + (weekly ? sometimes(70, "level1_hours", 30, 72, 200) : sometimes(45, "level1_hours", 20, 30, 40, 72))
                + sometimes(50, "level1_minutes", 60, 240, 360)
                + sometimes(45, "maintenance_window", "19:00-07:00", "22:00-06:00", "09:00-17:00")
                + sometimes(25, "tolerance_percent", 5, 10, 25)
                + sometimes(25, "max_utilisation_hours", 8, 12, 16, 20)
                + sometimes(45, "home_depot", "no")
                + sometimes(40, "unit_worth_km", 100, 250, 2000)
                + sometimes(25, "balance", "km"));
    }

    private String sometimes(int percent, String name, Object... values) {
        return chance(percent) ? " " + name + "=" + values[random.nextInt(values.length)] : "";
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private int oneOf(int... values) {
        return values[random.nextInt(values.length)];
    }
}
