package org.jiaolu.assess;

import java.util.List;
import java.util.Map;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;

/**
 * The judge's word on one plan.
 *
 * @param rotations in the plan's order
 * @param connections one after each leg, in the plan's order
 * @param unitsByType the key is empty where the input has no types
 * @param overnightByStation units standing at 03:00, apart from those between two rotations
 * @param caveats what was not checked, and why; every output says these
 */
public record Assessment(
        Scenario scenario,
        Plan plan,
        Figures figures,
        List<RotationFigures> rotations,
        List<Connection> connections,
        Map<String, Integer> unitsByType,
        Map<String, Integer> inspectionsByDepot,
        Map<String, Integer> overnightByStation,
        List<Violation> violations,
        List<Text> caveats) {

    public boolean compliant() {
        return violations.isEmpty();
    }

    public Score score() {
        return Score.of(scenario, figures, violations.size());
    }
}
