package org.jiaolu.oracle;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Scenario;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.Times;

/**
 * Seeded scenarios of 4 to 7 trains that between them use every rule and table of a roster. The trains are drawn as
 * round trips from a depot's station, and the limits are drawn near what those need, so that most scenarios have a
 * compliant plan and many a limit decides which.
 */
public final class RandomScenarios {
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
    private int trains;
    private int units;

    private RandomScenarios(long seed) {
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

    /** The scenario of {@link #text}, in which a depot's second station lies 25 minutes further off than its first. */
    public static Scenario of(long seed) {
        Scenario stated = Scenarios.of(text(seed));
        return stated.toBuilder()
                .depots(stated.depots().stream()
                        .map(RandomScenarios::withUnequalAccess)
                        .toList())
                .build();
    }

    /** The scenario in the words of {@link Scenarios}, for the message of a test that fails. */
    public static String text(long seed) {
        RandomScenarios drawn = new RandomScenarios(seed);
        drawn.timetable();
        drawn.stations();
        drawn.maintenance();
        drawn.emptyRuns();
        drawn.links();
        drawn.rules();
        return String.join("\n", drawn.lines) + "\n";
    }

    private static Depot withUnequalAccess(Depot depot) {
        Map<String, Integer> access = new LinkedHashMap<>();
        depot.accessSeconds()
                .forEach((at, seconds) -> access.put(at, seconds + access.size() * SECOND_ACCESS_EXTRA_SECONDS));
        return new Depot(depot.name(), access, depot.types(), depot.level1PerNight(), depot.level2PerNight());
    }

    private void timetable() {
        int wanted = random.nextInt(4, 8);
        while (trains < wanted) {
            int left = wanted - trains;
            roundTrip(left <= 3 ? left : random.nextInt(2, Math.min(left, 4) + 1), MOST_UNITS - units - left);
        }
    }

    /** With empty runs, the trip may end away from home. A trip of one train that must get home is a ring. */
    private void roundTrip(int length, int spareUnits) {
        int home = random.nextInt(homes.size());
        boolean returns = !emptyRuns || chance(55);
        boolean allCoupled = coupled && spareUnits >= length && chance(70);
        String type = types.isEmpty() ? "" : types.get(random.nextInt(types.size()));
        int at = home;
        int clock = 5 * random.nextInt(5 * 12, 15 * 12);
        int spare = spareUnits;
        for (int i = 0; i < length; i++) {
            int to = i == length - 1 && returns ? home : (at + random.nextInt(1, stations.size())) % stations.size();
            int km = to == at ? 150 : Math.abs(kmPosts[to] - kmPosts[at]);
            int minutes = 5 * (km / oneOf(10, 15, 20)) + 10;
            boolean pair = allCoupled || (coupled && emptyRuns && spare > 0 && chance(25));
            spare -= pair ? 1 : 0;
            units += pair ? 2 : 1;
            trains++;
            lines.add("G" + trains + " " + stations.get(at) + " " + Times.clock(clock * Times.MINUTE) + " "
                    + stations.get(to) + " " + Times.clock((clock + minutes) * Times.MINUTE)
                    + (byKmPosts || chance(4) ? "" : " km=" + km)
                    + (type.isEmpty() || chance(15) ? "" : " type=" + (chance(35) ? "X|Y" : type))
                    + (pair ? " units=2" : ""));
            if (i > 0) {
                successions.add(new int[] {trains - 1, trains});
            }
            at = to;
            clock += minutes + oneOf(10, 15, 20, 30, 45, 120, 240, 420);
            clock = clock > 25 * 60 ? 5 * random.nextInt(4 * 12, 10 * 12) : clock;
        }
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
                    + sometimes(20, "level1_minutes", 60, 300));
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
                + sometimes(45, "level1_hours", 20, 30, 40, 72)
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
