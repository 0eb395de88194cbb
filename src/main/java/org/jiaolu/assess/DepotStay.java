package org.jiaolu.assess;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Window;

/** A unit's time in the depot between two rotations, on the clock of the first. Nights are that rotation's days. */
public record DepotStay(Rotation rotation, int enters, int leaves, int workSeconds, Window window) {
    public static DepotStay after(Scenario scenario, Plan plan, Rotation rotation) {
        Leg in = rotation.last();
        Leg out = plan.legAfter(rotation);
        Optional<Depot> depot = scenario.depot(rotation.toDepot());
        return new DepotStay(
                rotation,
                in.end() + depot.map(found -> found.access(in.to())).orElse(0),
                out.start() - depot.map(found -> found.access(out.from())).orElse(0),
                scenario.limits(rotation.type()).level1WorkSeconds(),
                scenario.window());
    }

    /** The night of the inspection: the rotation's own choice, or that of its last leg, or the first that fits. */
    public int night() {
        if (rotation.inspectionNight() != null) {
            return rotation.inspectionNight();
        }
        int usual = rotation.last().day();
        return fitsOn(usual) ? usual : possibleNights().findFirst().orElse(usual);
    }

    public IntStream possibleNights() {
        return window.nights(enters, leaves, workSeconds).map(night -> night + 1);
    }

    public boolean fits() {
        return window.fits(enters, leaves, workSeconds);
    }

    public boolean fitsOn(int night) {
        return window.fitsOnNight(night - 1, enters, leaves, workSeconds);
    }
}
