package org.jiaolu.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jiaolu.model.Formations;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.UnitBuild;
import org.jiaolu.network.DepotReach;
import org.jiaolu.solve.Bounds;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * Reasons, each a proof, why no plan can comply: a train that no type can work between two inspections, too small a
 * fleet, too little room at the depots, links that contradict each other, and seats that no formation
 * has. Finding none proves nothing.
 */
final class Impossibilities {
    private static final int STATIONS_NAMED = 5;

    private final Scenario scenario;
    private final Map<String, DepotReach> reachByType = new HashMap<>();

    private Impossibilities(Scenario scenario) {
        this.scenario = scenario;
    }

    static List<Advice> of(Scenario scenario, Bounds bounds) {
        Impossibilities search = new Impossibilities(scenario);
        List<Advice> found = new ArrayList<>();
        search.fleet(bounds).ifPresent(found::add);
        found.addAll(search.links());
        search.unseated().ifPresent(found::add);
        if (scenario.plansMaintenance()) {
            search.depotRoom().ifPresent(found::add);
            found.addAll(search.unworkableTrains());
        }
        return found;
    }

    private Optional<Advice> fleet(Bounds bounds) {
        List<Optional<Integer>> fleets =
                scenario.typeNames().stream().map(scenario::fleet).toList();
        int owned = fleets.stream()
                .flatMap(Optional::stream)
                .mapToInt(units -> units)
                .sum();
        if (fleets.isEmpty() || fleets.contains(Optional.<Integer>empty()) || owned >= bounds.units()) {
            return Optional.empty();
        }
        return Optional.of(impossible(
                "fleet",
                List.of(),
                Text.of(
                        "the timetable needs at least {0} units, and the fleet has {1}",
                        "时刻表至少需要 {0} 组动车组，而配属只有 {1} 组", bounds.units(), owned)));
    }

    /** Each inspection answers for at most the km limit of the type that runs furthest. */
    private Optional<Advice> depotRoom() {
        if (scenario.depots().stream().anyMatch(depot -> depot.level1PerNight() == null)) {
            return Optional.empty();
        }
        int room = scenario.depots().stream()
                .mapToInt(depot -> Objects.requireNonNull(depot.level1PerNight()))
                .sum();
        double dailyKm = scenario.period()
                .perDay(scenario.runs().stream()
                        .mapToDouble(run -> scenario.km(Leg.of(1, run.train()))
                                * run.train().units())
                        .sum());
        double limitKm = types().stream()
                .mapToDouble(type -> scenario.limits(type).level1Km())
                .max()
                .orElseThrow();
        int needed = (int) Math.ceil(dailyKm / (limitKm + Limits.KM_SLACK));
        boolean week = scenario.period().isWeek();
        if (needed <= room) {
            return Optional.empty();
        }
        return Optional.of(impossible(
                "level1_per_night",
                List.of(),
                Text.of(
                        "{0} km {4}, at no more than {1} km between inspections, take at least {2} {5}, and the"
                                + " depots have room for {3}",
                        "{4}运行 {0} 公里，两次一级修之间最多 {1} 公里，{5}至少需要一级修 {2} 次，而各动车所合计只能承担 {3} 次",
                        dailyKm,
                        limitKm,
                        needed,
                        room,
                        week ? Text.of("on a mean day", "平均每日") : Text.of("a day", "每日"),
                        week ? Text.of("on the fullest night", "最忙的一晚") : Text.of("a night", "每晚"))));
    }

    private List<@Nullable String> types() {
        return scenario.typeNames().isEmpty() ? Collections.singletonList(null) : new ArrayList<>(scenario.typeNames());
    }

    private List<Advice> links() {
        List<Advice> found = new ArrayList<>();
        Set<Link> all = Set.copyOf(scenario.links());
        Map<Train, List<Link>> binding = scenario.links().stream()
                .filter(Link::binds)
                .collect(Collectors.groupingBy(Link::train, LinkedHashMap::new, Collectors.toList()));
        binding.forEach((train, links) -> scenario.period().eachDay().forEach(day -> {
            List<Train> next = links.stream()
                    .filter(link -> scenario.service().holds(link, day))
                    .map(Link::next)
                    .distinct()
                    .toList();
            String name = scenario.timetable().label(train);
            int needed = next.stream()
                    .mapToInt(after -> Math.min(train.units(), after.units()))
                    .sum();
            if (needed > scenario.formations().mostUnits(train)) {
                Text why = Text.of(
                        "{0} must be followed by {1}, and has too few units for that",
                        "{0} 被指定接续 {1}，但它的动车组不够分", name, Gains.names(scenario, next));
                found.add(impossible("links", List.of(train), why));
            }
            for (Train after : next) {
                if (all.contains(new Link(train, after, Link.Kind.FORBIDDEN))) {
                    Text why = Text.of(
                            "{0} → {1} is both required and forbidden",
                            "{0} → {1} 既是指定接续又是禁止接续", name, scenario.timetable().label(after));
                    found.add(impossible("links", List.of(train, after), why));
                }
            }
        }));
        return found.stream().distinct().toList();
    }

    private Optional<Advice> unseated() {
        List<Train> trains = scenario.trains().stream()
                .filter(train -> scenario.formations().seatsCount())
                .filter(train -> lacks(train, train.needs().seats(), UnitBuild::seats)
                        || lacks(train, train.needs().seatsFirst(), UnitBuild::seatsFirst))
                .toList();
        Text why = Text.of(
                "the most units that {0} may have give fewer seats than are needed",
                "{0} 即使按允许的最多组数编组，座席也不够", Gains.names(scenario, trains));
        return trains.isEmpty() ? Optional.empty() : Optional.of(impossible("seats", trains, why));
    }

    private boolean lacks(Train train, @Nullable Integer needed, Function<UnitBuild, @Nullable Integer> seats) {
        Formations formations = scenario.formations();
        return needed != null
                && types().stream()
                        .filter(train::allows)
                        .allMatch(
                                type -> formations.total(Collections.nCopies(formations.mostUnits(train), type), seats)
                                        < needed);
    }

    /** Trains that fail for the same reason are told together. */
    private List<Advice> unworkableTrains() {
        List<@Nullable String> types = types();
        Map<List<Text>, List<Train>> byReasons = new LinkedHashMap<>();
        for (Train train : scenario.trains()) {
            List<Optional<Text>> reasons = types.stream()
                    .filter(train::allows)
                    .map(type -> whyNot(train, type))
                    .distinct()
                    .toList();
            if (!reasons.isEmpty() && reasons.stream().allMatch(Optional::isPresent)) {
                byReasons
                        .computeIfAbsent(
                                reasons.stream().flatMap(Optional::stream).toList(), unused -> new ArrayList<>())
                        .add(train);
            }
        }
        List<Advice> found = new ArrayList<>();
        byReasons.forEach((reasons, trains) -> found.add(impossible(
                "",
                trains,
                Text.of("{0} cannot be worked, since {1}", "{0} 无法担当，因为{1}", Gains.names(scenario, trains), reasons))));
        return found;
    }

    private Optional<Text> whyNot(Train train, @Nullable String type) {
        Limits limits = scenario.limits(type);
        if (scenario.depots().stream().noneMatch(depot -> depot.maintains(type))) {
            return Optional.of(Text.of("no depot maintains {0}", "没有动车所检修 {0}", Objects.toString(type, "")));
        }
        if (limits.level1WorkSeconds() > scenario.window().length()) {
            return Optional.of(Text.of(
                    "an inspection of {0} min (level1_minutes) is longer than the maintenance_window {1}",
                    "一级修时间 {0} 分钟长于检修时段 {1}", Times.minutes(limits.level1WorkSeconds()), scenario.window()));
        }
        DepotReach reach =
                reachByType.computeIfAbsent(Objects.toString(type, ""), unused -> new DepotReach(scenario, type));
        double leastKm = reach.leastKm(train);
        if (Double.isInfinite(leastKm)) {
            return Optional.of(Text.of(
                    "no train or empty run leads there from a depot, or none leads back (the depots serve {0})",
                    "没有车次或回送能使动车组往返于动车所与该车次之间（动车所衔接的车站：{0}）", servedStations(type)));
        }
        if (leastKm > limits.level1Km() + Limits.KM_SLACK) {
            return Optional.of(Text.of(
                    "the shortest way from a depot and back is {0} km, and level1_km allows {1}",
                    "自动车所出发再返回至少 {0} 公里，而一级修里程只允许 {1} 公里", leastKm, limits.level1Km()));
        }
        int running = (int) reach.leastSeconds(train);
        if (running > limits.level1SpanSeconds()) {
            return Optional.of(Text.of(
                    "running from a depot and back takes at least {0}, and level1_hours allows {1}",
                    "自动车所出发再返回至少运行 {0}，而一级修周期只允许 {1}",
                    Times.duration(running),
                    Times.duration(limits.level1SpanSeconds())));
        }
        if (running > limits.maxUtilisationSeconds()) {
            return Optional.of(Text.of(
                    "running from a depot and back takes at least {0}, and max_utilisation_hours allows {1}",
                    "自动车所出发再返回至少运行 {0}，而最大运用时间只允许 {1}",
                    Times.duration(running),
                    Times.duration(limits.maxUtilisationSeconds())));
        }
        return Optional.empty();
    }

    private Text servedStations(@Nullable String type) {
        List<String> stations = scenario.depots().stream()
                .filter(depot -> depot.maintains(type))
                .flatMap(depot -> depot.accessSeconds().keySet().stream())
                .distinct()
                .toList();
        return Text.of(
                "{0}{1}",
                "{0}{1}",
                stations.stream().limit(STATIONS_NAMED).toList(),
                stations.size() > STATIONS_NAMED ? Text.of(" and others", "等") : Text.EMPTY);
    }

    private static Advice impossible(String subject, List<Train> trains, Text why) {
        return new Advice(
                Advice.Kind.IMPOSSIBLE,
                subject,
                trains,
                Text.of("No plan can comply: {0}.", "不存在合规方案：{0}。", why),
                null);
    }
}
