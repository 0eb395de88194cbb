package org.jiaolu.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jiaolu.assess.DepotStay;
import org.jiaolu.assess.PlaceNight;
import org.jiaolu.chains.InspectionNights;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;

/**
 * The nights of the inspections that an edit touches. Each stays on its night where the new stay allows, since the
 * depot has room for it there; otherwise it gets one with room.
 */
final class KeptNights {
    private KeptNights() {}

    /** @param touched the ids of the rotations that were built again, or that lead into one */
    static Plan after(Scenario scenario, Plan before, Plan edited, Set<String> touched) {
        PlanPeriod period = scenario.period();
        if (!period.isWeek() || !scenario.plansMaintenance()) {
            return edited;
        }
        Set<String> followers =
                touched.stream().map(id -> edited.rotation(id).next()).collect(Collectors.toSet());
        Map<String, DepotStay> stayBefore = new HashMap<>();
        for (Rotation rotation : before.rotations()) {
            if (followers.contains(rotation.next())) {
                stayBefore.put(rotation.next(), DepotStay.after(scenario, before, rotation));
            }
        }
        Set<String> free = new HashSet<>();
        Plan carried = edited.with(rotation -> {
            if (!touched.contains(rotation.id())) {
                return rotation;
            }
            Rotation usual = rotation.inspectedOn(null);
            Optional<Rotation> kept = Optional.ofNullable(stayBefore.get(rotation.next()))
                    .flatMap(was -> kept(period, was, DepotStay.after(scenario, edited, usual)));
            if (kept.isEmpty()) {
                free.add(rotation.id());
            }
            return kept.orElse(usual);
        });
        return InspectionNights.withinRoom(scenario, carried, rotation -> free.contains(rotation.id()));
    }

    private static Optional<Rotation> kept(PlanPeriod period, DepotStay was, DepotStay now) {
        if (was.rotation().inspectedOn(null).equals(now.rotation()) && was.leaves() == now.leaves()) {
            return Optional.of(was.rotation());
        }
        PlaceNight booked = InspectionNights.place(period, was, was.night());
        return now.possibleNights()
                .boxed()
                .filter(night -> InspectionNights.place(period, now, night).equals(booked))
                .findFirst()
                .map(night -> InspectionNights.on(now.rotation(), night));
    }
}
