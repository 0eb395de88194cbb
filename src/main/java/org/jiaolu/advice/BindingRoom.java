package org.jiaolu.advice;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.PlaceNight;
import org.jiaolu.model.Depot;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.solve.Bounds;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Text;
import org.jiaolu.text.Weekdays;

/** The depots, stations and fleets that a plan fills, and what the optimiser makes of room for one more unit. */
final class BindingRoom {
    /** More than this many full places of one kind are told in one sentence. */
    private static final int TOLD_SINGLY = 3;

    private static final int PLACES_NAMED = 12;

    /**
     * @param nights those on which it is full, where it is not so on all
     * @param uses whether a stay takes up this room
     */
    private record Full(String name, int room, Text nights, InputChange oneMore, Predicate<Connection> uses) {}

    private final Assessment present;
    private final Scenario scenario;
    private final Trials trials;

    /** Where a plan costs no more than is proved necessary, more room is tried only when full advice is asked for. */
    private final boolean worthTrying;

    private BindingRoom(Assessment present, Bounds bounds, Trials trials) {
        this.present = present;
        this.scenario = present.scenario();
        this.trials = trials;
        this.worthTrying = trials.depth() == Depth.FULL || !bounds.provesCost(present.figures());
    }

    static List<Advice> of(Assessment present, Bounds bounds, Trials trials) {
        BindingRoom search = new BindingRoom(present, bounds, trials);
        List<Advice> found = new ArrayList<>();
        found.addAll(search.tell(
                search.depots(),
                new Text("No room is left for another inspection a night at {0}.", "{0}的每晚一级修能力已用满。")));
        found.addAll(search.tell(
                search.stations(), new Text("No room is left for another unit overnight at {0}.", "{0}的过夜存车能力已用满。")));
        found.addAll(search.tell(search.fleets(), new Text("Every unit of {0} is in use.", "{0}的配属动车组已全部上线，没有备用。")));
        found.addAll(search.rules());
        return found;
    }

    private List<Full> depots() {
        List<Full> full = new ArrayList<>();
        for (Depot depot : scenario.depots()) {
            int used = present.inspectionsByDepot().getOrDefault(depot.name(), 0);
            if (Integer.valueOf(used).equals(depot.level1PerNight())) {
                full.add(new Full(
                        depot.name(),
                        used,
                        nights(present.inspectionsByNight(), depot.name(), used),
                        InputChange.inspections(depot.name(), used + 1),
                        stay -> depot.serves(stay.station())));
            }
        }
        return full;
    }

    private List<Full> stations() {
        List<Full> full = new ArrayList<>();
        for (Station station : scenario.stations()) {
            String name = station.name();
            int used = present.overnightByStation().getOrDefault(name, 0);
            if (Integer.valueOf(used).equals(station.overnightUnits())) {
                full.add(new Full(
                        name,
                        used,
                        nights(present.overnightByNight(), name, used),
                        InputChange.overnight(name, used + 1),
                        stay -> stay.station().equals(name)));
            }
        }
        return full;
    }

    private Text nights(Map<PlaceNight, Integer> counts, String place, int room) {
        List<DayOfWeek> full = scenario.period()
                .eachDay()
                .filter(night -> counts.getOrDefault(new PlaceNight(place, night), 0) == room)
                .mapToObj(PlanPeriod::weekday)
                .toList();
        return full.size() == scenario.period().days() ? Text.EMPTY : Text.of(" on {0}", "，{0}", Weekdays.names(full));
    }

    private List<Full> fleets() {
        List<Full> full = new ArrayList<>();
        present.unitsByType().forEach((type, used) -> {
            if (scenario.fleet(type).equals(Optional.of(used))) {
                full.add(new Full(
                        type,
                        used,
                        Text.EMPTY,
                        InputChange.fleet(type, used + 1),
                        stay -> type.equals(stay.rotation().type())));
            }
        });
        return full;
    }

    private List<Advice> tell(List<Full> places, Text pattern) {
        List<Advice> found = new ArrayList<>();
        List<Full> withoutGain = new ArrayList<>();
        for (Full place : places) {
            Optional<Concession> gain = worthTrying ? withOneMore(place) : Optional.empty();
            gain.ifPresentOrElse(
                    concession -> found.add(gain(place.name(), sentence(pattern, List.of(place)), concession)),
                    () -> withoutGain.add(place));
        }
        if (withoutGain.size() > TOLD_SINGLY) {
            found.add(new Advice(Advice.Kind.BINDING, "", List.of(), sentence(pattern, withoutGain), null));
        } else {
            withoutGain.forEach(place -> found.add(
                    new Advice(Advice.Kind.BINDING, place.name(), List.of(), sentence(pattern, List.of(place)), null)));
        }
        return found;
    }

    private static Text sentence(Text pattern, List<Full> places) {
        List<Text> named = new ArrayList<>();
        places.stream()
                .limit(PLACES_NAMED)
                .forEach(place -> named.add(
                        Text.of("{0} ({1}{2})", "{0}（{1} 组{2}）", place.name(), place.room(), place.nights())));
        if (places.size() > PLACES_NAMED) {
            named.add(Text.of("and {0} more", "另 {0} 处", places.size() - PLACES_NAMED));
        }
        return Text.of(pattern.en(), pattern.zh(), named);
    }

    private Optional<Concession> withOneMore(Full place) {
        Set<Rotation> near = new LinkedHashSet<>();
        present.connections().stream().filter(place.uses()).forEach(stay -> near.add(stay.rotation()));
        return trials.around(place.oneMore().appliedTo(scenario), List.of(), List.copyOf(near))
                .flatMap(plan -> Concession.forPlan(scenario, plan))
                .filter(concession -> concession.improvesOn(present));
    }

    /** Rules that may cost units or empty km, which only planning the whole again can show. */
    private List<Advice> rules() {
        List<InputChange> changes = new ArrayList<>();
        if (trials.depth() == Depth.FULL && scenario.plansMaintenance()) {
            double tolerance = Math.min(100, scenario.rules().number(Rule.TOLERANCE_PERCENT) + 10);
            changes.add(InputChange.rule(Rule.TOLERANCE_PERCENT, Numbers.exact(tolerance)));
        }
        if (worthTrying && scenario.depots().size() > 1 && scenario.rules().homeDepot()) {
            changes.add(InputChange.rule(Rule.HOME_DEPOT, "no"));
        }
        if (trials.depth() == Depth.FULL && !scenario.window().anyTime()) {
            changes.add(InputChange.rule(Rule.MAINTENANCE_WINDOW, "any"));
        }
        if (trials.depth() == Depth.FULL && !scenario.rules().emptyRuns()) {
            changes.add(InputChange.rule(Rule.EMPTY_RUNS, "yes"));
        }
        List<Advice> found = new ArrayList<>();
        for (InputChange change : changes) {
            trials.whole(change.appliedTo(scenario))
                    .flatMap(plan -> Concession.forPlan(scenario, plan))
                    .filter(concession -> concession.improvesOn(present))
                    .ifPresent(concession -> found.add(gain("", Text.EMPTY, concession)));
        }
        return found;
    }

    private Advice gain(String subject, Text opening, Concession concession) {
        Text message = Text.of(
                opening.isEmpty() ? "Planning again with {1} gives {2}." : "{0} Planning again with {1} gives {2}.",
                "{0}按{1} 重新编制，{2}。",
                opening,
                concession.text(),
                Gains.between(present.figures(), concession.figures()));
        return new Advice(Advice.Kind.BINDING, subject, List.of(), message, concession.proof());
    }
}
