package org.jiaolu.chains;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jiaolu.assess.DepotStay;
import org.jiaolu.assess.PlaceNight;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jspecify.annotations.Nullable;

/** The nights on which a plan's inspections fall, and the choice of one where a stay in the depot offers several. */
public final class InspectionNights {
    private final Scenario scenario;
    private final Plan plan;
    private final Map<String, Integer> chosen = new HashMap<>();
    private final Map<PlaceNight, List<DepotStay>> booked = new HashMap<>();
    private final Map<PlaceNight, Integer> fixed = new HashMap<>();

    private InspectionNights(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
    }

    /**
     * The plan with the nights of some rotations chosen so that as many as possible find room: a matching of stays to
     * nights, by augmenting paths. Each keeps the night that it has, or else takes the earliest, unless another needs it.
     * One that finds no room takes its least loaded night.
     */
    public static Plan withinRoom(Scenario scenario, Plan plan, Predicate<Rotation> free) {
        return scenario.period().isWeek() && scenario.plansMaintenance()
                ? new InspectionNights(scenario, plan).choose(free)
                : plan;
    }

    /** The rotation inspected on a night of its own clock, which is left unsaid where it is that of its last leg. */
    public static Rotation on(Rotation rotation, int night) {
        return rotation.inspectedOn(night == rotation.last().day() ? null : Integer.valueOf(night));
    }

    /**
     * The nights on which a depot could inspect a unit that stays so long between two legs, counted from the day of the
     * first. Where it could on none, the inspection still takes room on night 0.
     */
    public static List<Integer> offered(
            Scenario scenario, Depot depot, @Nullable String type, Leg in, int seconds, Leg out) {
        List<Integer> nights = scenario.window()
                .nights(
                        in.arrival() + depot.access(in.to()),
                        in.arrival() + seconds - depot.access(out.from()),
                        scenario.limits(type).level1WorkSeconds())
                .boxed()
                .toList();
        return nights.isEmpty() ? List.of(0) : nights;
    }

    /** The depot, and the night of the period, of one of a stay's nights. */
    public static PlaceNight place(PlanPeriod period, DepotStay stay, int night) {
        return new PlaceNight(
                String.valueOf(stay.rotation().toDepot()), stay.rotation().periodDay(period, night));
    }

    private Plan choose(Predicate<Rotation> free) {
        List<DepotStay> stays = plan.rotations().stream()
                .filter(free)
                .map(rotation -> DepotStay.after(scenario, plan, rotation))
                .toList();
        if (stays.isEmpty()) {
            return plan;
        }
        Set<@Nullable String> depots = new HashSet<>();
        stays.stream()
                .filter(stay -> nights(stay).size() > 1 && room(stay) < Integer.MAX_VALUE)
                .forEach(stay -> depots.add(stay.rotation().toDepot()));
        for (Rotation rotation : plan.rotations()) {
            if (depots.contains(rotation.toDepot()) && !free.test(rotation)) {
                DepotStay stay = DepotStay.after(scenario, plan, rotation);
                fixed.merge(place(scenario.period(), stay, stay.night()), 1, Integer::sum);
            }
        }

        List<DepotStay> withoutRoom = new ArrayList<>();
        for (DepotStay stay : stays) {
            if (!book(stay, new HashSet<>())) {
                withoutRoom.add(stay);
            }
        }
        for (DepotStay stay : withoutRoom) {
            int night = Collections.min(
                    nights(stay), Comparator.comparingInt(each -> load(place(scenario.period(), stay, each))));
            fixed.merge(place(scenario.period(), stay, night), 1, Integer::sum);
            chosen.put(stay.rotation().id(), night);
        }

        return plan.with(
                rotation -> chosen.containsKey(rotation.id()) ? on(rotation, chosen.get(rotation.id())) : rotation);
    }

    private int load(PlaceNight place) {
        return fixed.getOrDefault(place, 0)
                + booked.getOrDefault(place, List.of()).size();
    }

    private int room(DepotStay stay) {
        return scenario.depot(stay.rotation().toDepot())
                .map(Depot::level1PerNight)
                .orElse(Integer.MAX_VALUE);
    }

    /** The best first. A stay that is too short for any night still takes room on that of its last leg. */
    private static List<Integer> nights(DepotStay stay) {
        List<Integer> nights = IntStream.concat(
                        IntStream.of(stay.night(), stay.rotation().last().day()).filter(stay::fitsOn),
                        stay.possibleNights())
                .distinct()
                .boxed()
                .toList();
        return nights.isEmpty() ? List.of(stay.rotation().last().day()) : nights;
    }

    private boolean book(DepotStay stay, Set<PlaceNight> tried) {
        List<Integer> nights = nights(stay);
        for (boolean displacing : new boolean[] {false, true}) {
            for (int night : nights) {
                PlaceNight place = place(scenario.period(), stay, night);
                List<DepotStay> there = booked.computeIfAbsent(place, unused -> new ArrayList<>());
                boolean hasRoom = displacing ? tried.add(place) && moveOne(there, tried) : load(place) < room(stay);
                if (hasRoom) {
                    there.add(stay);
                    chosen.put(stay.rotation().id(), night);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean moveOne(List<DepotStay> there, Set<PlaceNight> tried) {
        for (int i = 0; i < there.size(); i++) {
            if (book(there.get(i), tried)) {
                there.remove(i);
                return true;
            }
        }
        return false;
    }
}
