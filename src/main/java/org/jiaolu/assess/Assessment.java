package org.jiaolu.assess;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;

/**
 * The judge's word on one plan.
 *
 * @param rotations in the plan's order
 * @param connections one after each leg, in the plan's order
 * @param daysByType the days of each type's rotations; the key is empty where the input has no types
 * @param overnightByNight units standing at 03:00, apart from those between two rotations
 */
public record Assessment(
        Scenario scenario,
        Plan plan,
        Figures figures,
        List<RotationFigures> rotations,
        List<Connection> connections,
        Map<String, Integer> daysByType,
        Map<PlaceNight, Integer> inspectionsByNight,
        Map<PlaceNight, Integer> overnightByNight,
        List<Violation> violations) {

    /** Whether no broken rule was found. What people are shown is {@link #compliance()}. */
    public boolean compliant() {
        return violations.isEmpty();
    }

    public List<Unchecked> unchecked() {
        return Unchecked.of(scenario);
    }

    public Compliance compliance() {
        return Compliance.of(compliant(), unchecked());
    }

    /** The key is empty where the input has no types. */
    public Map<String, Integer> unitsByType() {
        Map<String, Integer> units = new LinkedHashMap<>(daysByType);
        units.replaceAll((type, days) -> scenario.period().units(days));
        return units;
    }

    /** On each depot's fullest night. */
    public Map<String, Integer> inspectionsByDepot() {
        return PlaceNight.fullest(inspectionsByNight);
    }

    /** On each station's fullest night. */
    public Map<String, Integer> overnightByStation() {
        return PlaceNight.fullest(overnightByNight);
    }

    public Score score() {
        return Score.of(scenario, figures, violations.size());
    }
}
