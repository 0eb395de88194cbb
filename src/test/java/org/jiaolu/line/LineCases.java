package org.jiaolu.line;

import static org.jiaolu.line.Turnback.Layout.BEFORE;
import static org.jiaolu.line.Turnback.Layout.BEHIND;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.line.demand.Demand;
import org.jiaolu.line.demand.Demand.Flow;
import org.jiaolu.line.demand.Demand.Hour;

/** The published cases, and a made-up Y-shaped line. The example workbooks are written from these. */
public final class LineCases {
    private LineCases() {}

    public static Lines guangzhou() {
        Lines line = new Lines()
                .section("GZN", "JTL", null, 1069, 1178)
                .section("JTL", "SYL", null, 1164, 1204)
                .section("SYL", "JHWG", null, 1136, 1018)
                .route("long", "GZN", "JHWG")
                .route("short", "JTL", "SYL")
                .set("min_headway_seconds=120", "max_headway_seconds=360", "dwell_seconds=0");
        for (String station : List.of("GZN", "JTL", "SYL", "JHWG")) {
            line.turnback(new Turnback(station, List.of(), BEHIND, null, 120, 45, 60));
        }
        return line.period("7:00", "8:00", 18, 9);
    }

    public static Line guangzhouPeakHour() {
        return guangzhou().set("mean_headway=gaps").line();
    }

    public static Line guangzhouMorning() {
        return guangzhou()
                .period("8:00", "9:00", 12, 6)
                .period("9:00", "10:00", 12, 6)
                .period("10:00", "11:00", 18, 0)
                .line();
    }

    /** Without the tracks at Fujin Road. */
    public static Lines shanghaiButFujinRoad() {
        return new Lines()
                .section("Xinzhuang", "Shanghai South", null, 600, 600)
                .section("Shanghai South", "Fujin Road", null, 3300, 3300)
                .route("long", "Xinzhuang", "Fujin Road")
                .route("short", "Shanghai South", "Fujin Road")
                .turnback(new Turnback("Xinzhuang", List.of(), BEFORE, 1, 130, 30, 120))
                .turnback(new Turnback("Shanghai South", List.of(), BEFORE, 1, 120, 30, 120))
                .period("7:00", "9:00", 10, 20)
                .set("min_headway_seconds=120", "dwell_seconds=0", "evenness=route");
    }

    public static Line shanghai() {
        return shanghaiButFujinRoad()
                .turnback(new Turnback("Fujin Road", List.of("long"), BEFORE, 1, 130, 30, 120))
                .turnback(new Turnback("Fujin Road", List.of("short"), BEFORE, 1, 130, 30, 120))
                .line();
    }

    /** The matrix, shares and capacity are the book's. It has no distances, times or turnbacks: those are made up. */
    public static Demand eightStations() {
        int[][] matrix = {
            {0, 5830, 5200, 6200, 3505, 8604, 9620, 17658},
            {6890, 0, 1420, 4575, 3694, 5640, 6452, 14566},
            {4580, 1212, 0, 423, 724, 2100, 2430, 3511},
            {6520, 2454, 523, 0, 423, 1247, 1434, 3569},
            {3586, 1860, 866, 513, 0, 356, 1211, 2456},
            {7625, 6320, 1724, 2413, 385, 0, 750, 4857},
            {9654, 8214, 2130, 4547, 1234, 960, 0, 1463},
            {15607, 12500, 4324, 5234, 2567, 5427, 2401, 0}
        };
        double[] shares = {
            0.18, 0.41, 1, 0.74, 0.49, 0.52, 0.64, 0.59, 0.55, 0.57, 0.68, 0.86, 0.63, 0.43, 0.34, 0.27, 0.24, 0.16
        };
        List<Flow> flows = new ArrayList<>();
        for (int from = 0; from < matrix.length; from++) {
            for (int to = 0; to < matrix.length; to++) {
                if (from != to) {
                    flows.add(new Flow(Character.toString('A' + from), Character.toString('A' + to), matrix[from][to]));
                }
            }
        }
        return new Lines()
                .stretch(150, "A", "B", "C", "D", "E", "F", "G", "H")
                .route("full", "A", "H")
                .turnback("A", BEHIND, 2, 120)
                .turnback("H", BEHIND, 2, 120)
                .set("car_capacity=310", "cars=6", "load_factor=0.9", "allowed_excess=0.05")
                .set("min_headway_seconds=75", "clear_seconds=45", "exit_worth=60")
                .demand(flows, hours(5, shares, 1.1, 7, 16));
    }

    /** Made up: a trunk from Harbour to Junction, and branches to Airport and to Lakeside, which has no depot yet. */
    public static Lines yShaped() {
        return new Lines()
                .stretch(120, "Harbour", "Market", "Old Town", "Central", "Museum", "Stadium", "Junction")
                .stretch(180, "Junction", "Tech Park", "Expo", "Airport")
                .stretch(150, "Junction", "University", "Gardens", "Lakeside")
                .dwell("Central", 45)
                .route("airport", "Harbour", "Airport")
                .route("lakeside", "Harbour", "Lakeside")
                .turnback("Harbour", BEHIND, 3, 150)
                .turnback("Airport", BEFORE, 2, 150)
                .turnback("Lakeside", BEFORE, 2, 150)
                .depot("Harbour Depot", "Harbour", 5)
                .depot("Airport Depot", "Airport", 5)
                .transfer("Junction", "airport up", "lakeside down", 30, 240)
                .set("min_headway_seconds=100", "car_capacity=230", "cars=6", "load_factor=0.8")
                .set("share_units=yes", "full_length_ends=yes", "exit_worth=120", "spare_units=2")
                .set("running_buffer_percent=3", "turnback_buffer_seconds=15");
    }

    /** Made up, like the line. */
    public static Demand yShapedDemand(Lines line) {
        List<String> stations = line.railway().network().stations();
        int[] pull = {30, 20, 25, 60, 15, 20, 15, 25, 15, 30, 30, 15, 20};
        List<Flow> flows = new ArrayList<>();
        for (int from = 0; from < pull.length; from++) {
            for (int to = 0; to < pull.length; to++) {
                if (from != to) {
                    flows.add(new Flow(stations.get(from), stations.get(to), pull[from] * pull[to] * 6 / 5.0));
                }
            }
        }
        double[] shares = {
            0.15, 0.45, 1, 0.95, 0.6, 0.45, 0.4, 0.45, 0.4, 0.4, 0.5, 0.65, 0.95, 0.85, 0.5, 0.4, 0.3, 0.15
        };
        return line.demand(flows, hours(5, shares, 1.0, 7, 8, 17, 18));
    }

    /** The headways are those of the published table of ratios. The line is made up. */
    public static Lines ratioLine() {
        return new Lines()
                .stretch(600, "A", "B", "C")
                .stretch(480, "D", "B")
                .route("A-C", "A", "C")
                .route("D-C", "D", "C");
    }

    /** Made up: a loop, and a line that shares its west side. South End has no depot, so units run there empty. */
    public static Lines loopAndLine() {
        return new Lines()
                .stretch(180, "North Gate", "East Gate", "South Gate", "Riverside", "West Gate", "North Gate")
                .stretch(240, "South End", "Foundry", "South Gate")
                .stretch(240, "North Gate", "Hillside", "North End")
                .route("loop", "East Gate", "South Gate", "West Gate", "East Gate")
                .route("line", "South End", "West Gate", "North End")
                .turnback("East Gate", BEFORE, 2, 60)
                .turnback("South End", BEFORE, 2, 150)
                .turnback("North End", BEHIND, 2, 180)
                .depot("East Depot", "East Gate", 4)
                .depot("North Depot", "North End", 4)
                .period("6:00", "7:00", 6, 6)
                .period("7:00", "9:00", 20, 20)
                .period("9:00", "10:00", 6, 6)
                .set("exit_worth=120");
    }

    private static List<Hour> hours(int first, double[] shares, double peakLoadFactor, Integer... peaks) {
        List<Hour> hours = new ArrayList<>();
        for (int i = 0; i < shares.length; i++) {
            int hour = first + i;
            hours.add(new Hour(
                    hour * 3600,
                    (hour + 1) * 3600,
                    shares[i],
                    List.of(peaks).contains(hour) ? Double.valueOf(peakLoadFactor) : null));
        }
        return hours;
    }
}
