package org.jiaolu.line.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import org.jiaolu.line.Direction;
import org.jiaolu.line.LineCases;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.Lines;
import org.jiaolu.line.Route;
import org.jiaolu.line.Track;
import org.jiaolu.line.Turnback.Layout;
import org.jiaolu.line.demand.Demand.Flow;
import org.jiaolu.line.demand.Demand.Hour;
import org.jiaolu.line.demand.ServicePlan.HourPlan;
import org.jiaolu.text.Text;
import org.junit.jupiter.api.Test;

class ServicePlannerTest {
    private static final ServicePlan BOOK = ServicePlanner.plan(LineCases.eightStations());
    private static final List<String> STATIONS = BOOK.line().network().stations();
    private static final List<Hour> PEAK = List.of(new Hour(7 * 3600, 8 * 3600, 1, 1.0));

    /** Trains of 1000 places, five minutes between stations, and no dwell. */
    private static Lines line() {
        return new Lines()
                .stretch(300, "A", "B", "C", "D", "E")
                .route("full", "A", "E")
                .set("car_capacity=250", "cars=4", "dwell_seconds=0");
    }

    @Test
    void boardingsAndAlightingsAreTheBooks() {
        Loads loads = BOOK.loads();

        assertThat(STATIONS.stream()
                        .map(station -> String.format(
                                Locale.ROOT,
                                "%.0f %.0f %s %.0f %.0f",
                                loads.boarding(station, Direction.DOWN),
                                loads.alighting(station, Direction.DOWN),
                                station,
                                loads.boarding(station, Direction.UP),
                                loads.alighting(station, Direction.UP))))
                .containsExactly(
                        "56617 0 A 0 54462",
                        "36347 5830 B 6890 32560",
                        "9188 6620 C 5792 9567",
                        "6673 11198 D 9497 12707",
                        "4023 8346 E 6825 4186",
                        "5607 17947 F 18467 6387",
                        "1463 21897 G 26739 2401",
                        "0 48080 H 48060 0");
    }

    @Test
    void sectionLoadsAreTheBooks() {
        List<Track> down = Track.along(STATIONS);

        assertThat(down)
                .map(track -> (int) BOOK.loads().on(track))
                .containsExactly(56617, 87134, 89702, 85177, 80854, 68514, 48080);
        assertThat(down)
                .map(track -> (int) BOOK.loads().on(track.reversed()))
                .containsExactly(54462, 80132, 83907, 87117, 84478, 72398, 48060);
        assertThat(BOOK.loads().busiest()).isEqualTo(new Track("C", "D"));
    }

    @Test
    void trainsAndHeadwaysAreTheBooks() {
        assertThat(BOOK.hours())
                .map(hour -> (int) Math.round(hour.load()))
                .containsExactly(
                        16146, 36778, 89702, 66379, 43954, 46645, 57409, 52924, 49336, 51130, 60997, 77144, 56512,
                        38572, 30499, 24220, 21528, 14352);
        assertThat(BOOK.hours())
                .map(HourPlan::trains)
                .containsExactly(10, 22, 44, 40, 27, 28, 35, 32, 30, 31, 37, 38, 34, 23, 19, 15, 13, 9);
        assertThat(BOOK.hours())
                .map(HourPlan::headwaySeconds)
                .containsExactly(360, 164, 82, 90, 133, 129, 103, 113, 120, 116, 97, 95, 106, 157, 189, 240, 277, 400);
        assertThat(BOOK.obstacles()).isEmpty();
    }

    @Test
    void withoutTheExcessEveryFractionRoundsUp() {
        Demand book = BOOK.demand();
        Demand strict = new Demand(
                book.railway().with(book.railway().rules().with(LineRule.ALLOWED_EXCESS, "0")),
                book.routes(),
                book.flows(),
                book.hours(),
                List.of(),
                List.of());

        assertThat(ServicePlanner.plan(strict).hours().get(13).trains()).isEqualTo(24);
    }

    @Test
    void headwaysAreCappedForService() {
        List<Hour> hours = List.of(
                new Hour(8 * 3600, 9 * 3600, 1, null),
                new Hour(9 * 3600, 10 * 3600, 1, null),
                new Hour(21 * 3600, 22 * 3600, 1, null));

        ServicePlan plan = ServicePlanner.plan(line().demand(List.of(new Flow("A", "E", 100)), hours));

        assertThat(plan.hours()).map(HourPlan::headwaySeconds).containsExactly(600, 360, 600);
    }

    @Test
    void thePeakIsCheckedAgainstTurnbacks() {
        ServicePlan plan = ServicePlanner.plan(
                line().turnback("E", Layout.BEFORE, 1, 120).demand(List.of(new Flow("A", "E", 21_000)), PEAK));

        assertThat(plan.obstacles())
                .singleElement()
                .satisfies(obstacle -> assertThat(obstacle.station()).isEqualTo("E"));
        assertThat(plan.consists())
                .map(option -> option.name().en() + " " + option.obstacles().isEmpty())
                .containsExactly("4 cars false", "6 cars true", "8 cars true");
    }

    @Test
    void theBestShortTurnCoversTheCrowdedStretch() {
        List<Flow> flows = List.of(new Flow("A", "E", 2000), new Flow("B", "D", 16_000));

        ServicePlan plan = ServicePlanner.plan(line().set("route_plan=nested").demand(flows, PEAK));

        assertThat(plan.line().routes()).map(Route::name).containsExactly("full", "B–D");
        assertThat(plan.hours().get(0).period().pairs().values())
                .as("half of those from B to D take the long trains")
                .containsExactly(10, 10);
        Option full = plan.routes().get(0);
        assertThat(full.waitSeconds()).isEqualTo(100);
        assertThat(full.rideSeconds()).isCloseTo((2000 * 1200 + 16_000 * 600) / 18_000.0, within(1e-6));
        assertThat(full.trainKm()).isEqualTo(18 * 2 * 20.0);
        assertThat(full.units()).as("⌈2640 ÷ 200⌉").isEqualTo(14);
        assertThat(plan.routes().get(1).highestLoad()).isLessThanOrEqualTo(1);
    }

    @Test
    void endToEndRoutesMakeThroughPassengersChange() {
        List<Flow> flows = List.of(new Flow("A", "C", 15_000), new Flow("A", "E", 5000));

        Option endToEnd = ServicePlanner.plan(line().demand(flows, PEAK)).routes().stream()
                .filter(option -> option.name().en().startsWith("End to end"))
                .findFirst()
                .orElseThrow();

        assertThat(endToEnd.name().en()).isEqualTo("End to end: A–C, C–E");
        assertThat(endToEnd.peakPairs()).isEqualTo("20 + 6");
        assertThat(endToEnd.transfersPerJourney()).isEqualTo(0.25);
    }

    @Test
    void everyStoppingPatternIsComparedAndRidesQuicker() {
        assertThat(BOOK.patterns())
                .map(option -> option.name().en().replaceAll(":.*", ""))
                .containsExactly("All-stop", "Zonal", "Skip-stop", "Express");
        assertThat(BOOK.patterns().subList(1, 4)).allSatisfy(option -> {
            assertThat(option.rideSeconds()).isLessThan(BOOK.patterns().get(0).rideSeconds());
            assertThat(option.highestLoad()).isLessThanOrEqualTo(1.1);
        });
    }

    @Test
    void anExpressOvertakesOnceItGainsMoreThanTheIntervalAllows() {
        Lines line = line().set("dwell_seconds=60", "stop_loss_seconds=40");
        Route slow = new Route("slow", List.of("A", "B", "C", "D", "E"));
        Route fast = new Route("fast", slow.stations(), List.of("B", "C", "D"));

        Overtaking clear = Overtaking.test(Text.EMPTY, line.railway(), slow, fast, 420, 2);
        Overtaking once = Overtaking.test(Text.EMPTY, line.railway(), slow, fast, 419, 2);
        Overtaking twice = Overtaking.test(Text.EMPTY, line.railway(), slow, fast, 200, 2);

        assertThat(List.of(clear.slowSeconds(), clear.fastSeconds())).containsExactly(1380, 1080);
        assertThat(List.of(clear.overtakes(), once.overtakes())).containsExactly(false, true);
        assertThat(clear.stations()).isEmpty();
        assertThat(once.stations()).containsExactly("D");
        assertThat(twice.stations()).containsExactly("B", "D");
    }
}
