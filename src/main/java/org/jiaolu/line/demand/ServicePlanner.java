package org.jiaolu.line.demand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineCapacity;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineRules;
import org.jiaolu.line.Period;
import org.jiaolu.line.Route;
import org.jiaolu.line.TimedTransfer;
import org.jiaolu.line.Track;
import org.jiaolu.line.demand.Demand.Hour;
import org.jiaolu.line.demand.Option.Served;
import org.jiaolu.line.demand.ServicePlan.HourPlan;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Makes the service plan for a demand, and compares the other ways in which the line could be run. */
public final class ServicePlanner {
    private final Demand demand;
    private final LineRules rules;
    private final Loads loads;

    private ServicePlanner(Demand demand) {
        this.demand = demand;
        rules = demand.railway().rules();
        loads = new Loads(demand.railway().network(), demand.flows());
    }

    public static ServicePlan plan(Demand demand) {
        return new ServicePlanner(demand).plan();
    }

    private ServicePlan plan() {
        int cars = rules.whole(LineRule.CARS);
        Hour busiest = demand.hours().stream()
                .max(Comparator.comparingDouble(hour -> hour.share() / hour.seconds()))
                .orElseThrow();
        Sizing peak = new Sizing(demand, loads, busiest, cars);
        RouteOptions routeOptions = new RouteOptions(demand, peak);
        List<Route> routes = chosenRoutes(routeOptions);
        List<Served> day = day(routes, cars);
        Line line = new Line(
                demand.railway(), routes, day.stream().map(Served::period).toList(), transfers(routes));
        if (!day.stream()
                .allMatch(served ->
                        served.sizing().journeys(routes, served.period()).allServed())) {
            throw new BadInputException(
                    Place.NOWHERE,
                    "",
                    Text.of("Some passengers have no way by the stops of these routes.", "按这些交路的停站方案，部分乘客无法到达目的站。"),
                    Text.of("Add an all-stop route.", "请增加站站停交路。"));
        }
        List<HourPlan> hours =
                day.stream().map(served -> hourPlan(routes, served)).toList();
        if (!line.network().timed()) {
            return new ServicePlan(
                    demand,
                    loads,
                    hours,
                    line,
                    LineCapacity.obstacles(line),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of());
        }
        StoppingOptions stopping = new StoppingOptions(demand, loads, peak, routeOptions);
        return new ServicePlan(
                demand,
                loads,
                hours,
                line,
                LineCapacity.obstacles(line),
                consists(routes),
                routeOptions.all(),
                stopping.options(),
                stopping.overtakings());
    }

    private List<Route> chosenRoutes(RouteOptions options) {
        if (rules.is(LineRule.ROUTE_PLAN, "given")) {
            return demand.routes();
        }
        Optional<Option> best = rules.is(LineRule.ROUTE_PLAN, "nested") ? options.bestNested() : options.bestEndToEnd();
        return best.orElseThrow(() -> new BadInputException(
                        Place.of(LineRule.ROUTE_PLAN.key()),
                        rules.value(LineRule.ROUTE_PLAN),
                        Text.of("This demand has no use for such routes.", "此客流不需要这种交路方案。"),
                        Text.of("Leave the rule at given.", "请将该规则保持为“给定”。")))
                .routes();
    }

    /** Those between routes that the plan still has. */
    private List<TimedTransfer> transfers(List<Route> routes) {
        List<String> names = routes.stream().map(Route::name).toList();
        return demand.transfers().stream()
                .filter(transfer -> names.contains(transfer.fromRoute()) && names.contains(transfer.toRoute()))
                .toList();
    }

    private List<Served> day(List<Route> routes, int cars) {
        return demand.hours().stream()
                .map(hour -> new Sizing(demand, loads, hour, cars))
                .map(sizing -> new Served(sizing, sizing.service(routes)))
                .toList();
    }

    private HourPlan hourPlan(List<Route> routes, Served served) {
        Track busiest = loads.busiest();
        double load = loads.on(busiest);
        Sizing sizing = served.sizing();
        Period period = served.period();
        return new HourPlan(
                sizing.hour(),
                load * sizing.hour().share(),
                sizing.loadFactor(),
                sizing.exactTrains(load),
                sizing.trainsFor(load),
                sizing.trainsForService(),
                routes.stream()
                        .filter(route -> route.uses(busiest))
                        .mapToInt(route -> period.pairs(route.name()))
                        .sum(),
                period);
    }

    /** Each consist all day, and then in each hour the shortest that the line has room for. */
    private List<Option> consists(List<Route> routes) {
        List<Integer> lengths = Stream.concat(
                        rules.wholes(LineRule.COMPARE_CARS).stream(), Stream.of(rules.whole(LineRule.CARS)))
                .distinct()
                .sorted()
                .toList();
        List<List<Served>> days =
                lengths.stream().map(cars -> day(routes, cars)).toList();
        List<Served> mixed = new ArrayList<>();
        for (int hour = 0; hour < demand.hours().size(); hour++) {
            int at = hour;
            mixed.add(days.stream()
                    .map(day -> day.get(at))
                    .filter(served ->
                            served.sizing().obstacles(routes, served.period()).isEmpty())
                    .findFirst()
                    .orElse(days.get(days.size() - 1).get(at)));
        }
        return Stream.concat(days.stream(), Stream.of(mixed))
                .distinct()
                .map(day -> Option.measure(consistName(day), demand.railway(), routes, day))
                .toList();
    }

    private static Text consistName(List<Served> day) {
        String cars = day.stream()
                .map(served -> served.sizing().cars())
                .distinct()
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining("/"));
        return Text.of("{0} cars", "{0} 辆编组", cars);
    }
}
