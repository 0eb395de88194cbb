package org.jiaolu.write.json;

import java.util.List;
import java.util.Locale;
import org.jiaolu.line.DepotRun;
import org.jiaolu.line.Direction;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineTrain;
import org.jiaolu.line.Obstacle;
import org.jiaolu.line.RatioMatching.Match;
import org.jiaolu.line.Route;
import org.jiaolu.line.Stop;
import org.jiaolu.line.Track;
import org.jiaolu.line.demand.Loads;
import org.jiaolu.line.demand.Option;
import org.jiaolu.line.demand.Overtaking;
import org.jiaolu.line.demand.ServicePlan;
import org.jiaolu.line.demand.ServicePlan.HourPlan;
import org.jiaolu.line.judge.Conflict;
import org.jiaolu.line.judge.LineAssessment;
import org.jiaolu.line.timetable.LineSolution;
import org.jiaolu.text.Language;
import org.jiaolu.text.Times;

/** A line's service plan or timetable as JSON. Only messages and the names of options follow the language. */
public final class LineJson {
    private static final int FORMAT = 1;

    private final Language language;

    public LineJson(Language language) {
        this.language = language;
    }

    public String of(ServicePlan plan) {
        Loads loads = plan.loads();
        Line line = plan.line();
        Track busiest = loads.busiest();
        return new JsonObject()
                .put("format", FORMAT)
                .put("busiest_load", Math.round(plan.busiestLoad()))
                .put(
                        "busiest_section",
                        new JsonObject()
                                .put("from", busiest.from())
                                .put("to", busiest.to())
                                .put("direction", word(line.network().direction(busiest))))
                .put("hours", plan.hours().stream().map(LineJson::hour).toList())
                .put(
                        "stations",
                        line.network().stations().stream()
                                .map(station -> new JsonObject()
                                        .put("station", station)
                                        .put("down_boarding", loads.boarding(station, Direction.DOWN))
                                        .put("down_alighting", loads.alighting(station, Direction.DOWN))
                                        .put("up_boarding", loads.boarding(station, Direction.UP))
                                        .put("up_alighting", loads.alighting(station, Direction.UP)))
                                .toList())
                .put(
                        "sections",
                        line.network().sections().stream()
                                .map(section -> new JsonObject()
                                        .put("from", section.from())
                                        .put("to", section.to())
                                        .put("down", loads.on(new Track(section.from(), section.to())))
                                        .put("up", loads.on(new Track(section.to(), section.from()))))
                                .toList())
                .put("fleet_estimate", line.network().timed() ? Integer.valueOf(fleetEstimate(line)) : null)
                .put("obstacles", obstacles(plan.obstacles()))
                .put("consists", plan.consists().stream().map(this::option).toList())
                .put("routes", plan.routes().stream().map(this::option).toList())
                .put("patterns", plan.patterns().stream().map(this::option).toList())
                .put(
                        "overtaking",
                        plan.overtakings().stream().map(this::overtaking).toList())
                .text();
    }

    private static JsonObject hour(HourPlan hour) {
        return new JsonObject()
                .put("start", Times.clock(hour.hour().start()))
                .put("end", Times.clock(hour.hour().end()))
                .put("load", Math.round(hour.load()))
                .put("trains", hour.trains())
                .put("headway_seconds", hour.headwaySeconds())
                .put("pairs", hour.period().pairs());
    }

    private JsonObject option(Option option) {
        return new JsonObject()
                .put("name", option.name().in(language))
                .put(
                        "routes",
                        option.routes().stream()
                                .map(route -> route(route)
                                        .put("peak_pairs", option.peak().pairs(route.name())))
                                .toList())
                .put("wait_seconds", option.waitSeconds())
                .put("ride_seconds", option.rideSeconds())
                .put("transfers_per_journey", option.transfersPerJourney())
                .put("highest_load", option.highestLoad())
                .put("units", option.units())
                .put("cars", option.cars())
                .put("train_km", option.trainKm())
                .put("car_km", option.carKm())
                .put("train_hours", option.trainHours())
                .put("obstacles", obstacles(option.obstacles()));
    }

    private static JsonObject route(Route route) {
        return new JsonObject()
                .put("route", route.name())
                .put("from", route.from())
                .put("to", route.to())
                .put("passes", route.passes());
    }

    private JsonObject overtaking(Overtaking test) {
        return new JsonObject()
                .put("pattern", test.pattern().in(language))
                .put("interval_seconds", test.intervalSeconds())
                .put("fast_seconds", test.fastSeconds())
                .put("slow_seconds", test.slowSeconds())
                .put("headway_seconds", test.headwaySeconds())
                .put("overtakes", test.overtakes())
                .put("stations", test.stations());
    }

    /** For a service that gets no timetable. */
    public String refusal(List<Obstacle> obstacles) {
        return new JsonObject()
                .put("format", FORMAT)
                .put("status", "cannot_be_run")
                .put("obstacles", obstacles(obstacles))
                .put("trains", List.of())
                .text();
    }

    private List<JsonObject> obstacles(List<Obstacle> obstacles) {
        return obstacles.stream()
                .map(obstacle -> new JsonObject()
                        .put("station", obstacle.station())
                        .put("start", Times.clock(obstacle.period().start()))
                        .put("message", obstacle.message().in(language)))
                .toList();
    }

    public String of(LineSolution solution, List<Match> matches) {
        LineAssessment verdict = solution.verdict();
        JsonObject json = new JsonObject()
                .put("format", FORMAT)
                .put("z1", verdict.z1Seconds())
                .put("z2", verdict.depotExits())
                .put("z", verdict.zSquareMinutes())
                .put("units", verdict.units())
                .put("fleet_estimate", fleetEstimate(verdict.line()))
                .put(
                        "conflicts",
                        verdict.conflicts().stream().map(this::conflict).toList());
        if (solution instanceof LineSolution.Layered layered) {
            json.put("method", "layered")
                    .put("status", verdict.compliant() ? "feasible" : "unknown")
                    .put("conflicts_found", layered.found().size())
                    .put("conflicts_resolved", layered.resolved());
        } else if (solution instanceof LineSolution.Integrated integrated) {
            json.put("method", "integrated")
                    .put("status", word(integrated.status()))
                    .put("exit_worth", integrated.exitWorth())
                    .put("objective", integrated.objective())
                    .put("bound", verdict.compliant() ? Double.valueOf(integrated.bound()) : null)
                    .put("gap_percent", verdict.compliant() ? Double.valueOf(integrated.gapPercent()) : null)
                    .put(
                            "trade_off",
                            integrated.tradeOff().stream()
                                    .map(choice -> new JsonObject()
                                            .put("unevenness", choice.unevenness())
                                            .put("depot_exits", choice.depotExits())
                                            .put("units", choice.units()))
                                    .toList());
        }
        return json.put("ratios", matches.stream().map(LineJson::match).toList())
                .put(
                        "trains",
                        verdict.timetable().trains().stream()
                                .map(LineJson::train)
                                .toList())
                .put(
                        "depot_runs",
                        verdict.timetable().depotRuns().stream()
                                .map(LineJson::depotRun)
                                .toList())
                .put(
                        "chains",
                        verdict.workings().stream()
                                .map(chain -> new JsonObject()
                                        .put("unit", chain.unit())
                                        .put(
                                                "trains",
                                                chain.legs().stream()
                                                        .map(LineTrain::number)
                                                        .toList()))
                                .toList())
                .text();
    }

    private static int fleetEstimate(Line line) {
        return line.unitsEstimate() + line.rules().whole(LineRule.SPARE_UNITS);
    }

    private JsonObject conflict(Conflict conflict) {
        return new JsonObject()
                .put("kind", word(conflict.kind()))
                .put("station", conflict.station())
                .put("time", clock(conflict.time()))
                .put("trains", conflict.trains())
                .put("message", conflict.message().in(language));
    }

    private static JsonObject match(Match match) {
        return new JsonObject()
                .put("start", Times.clock(match.period().start()))
                .put("ratio", match.ratio())
                .put(
                        "routes",
                        match.wanted().keySet().stream()
                                .map(route -> new JsonObject()
                                        .put("route", route)
                                        .put("asked_seconds", match.wantedHeadwaySeconds(route))
                                        .put("headway_seconds", match.headwaySeconds(route))
                                        .put("pairs", match.period().pairs(route)))
                                .toList());
    }

    private static JsonObject train(LineTrain train) {
        return new JsonObject()
                .put("train", train.number())
                .put("route", train.route())
                .put("direction", word(train.direction()))
                .put("next", train.next())
                .put("stops", train.stops().stream().map(LineJson::stop).toList());
    }

    private static JsonObject depotRun(DepotRun run) {
        return new JsonObject()
                .put("run", run.run().number())
                .put("kind", run.exit() ? "exit" : "entry")
                .put("train", run.train())
                .put("stops", run.run().stops().stream().map(LineJson::stop).toList());
    }

    private static JsonObject stop(Stop stop) {
        JsonObject json = new JsonObject()
                .put("station", stop.station())
                .put("arrival", clock(stop.arrival()))
                .put("departure", clock(stop.departure()));
        return stop.passes() ? json.put("passes", true) : json;
    }

    /** Always with seconds. */
    private static String clock(int seconds) {
        return Times.clock(seconds) + (seconds % Times.MINUTE == 0 ? ":00" : "");
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
