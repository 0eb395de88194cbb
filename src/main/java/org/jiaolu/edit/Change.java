package org.jiaolu.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.assess.Score;
import org.jiaolu.assess.Violation;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;

/** An edit, with the judge's word on the plan before and after it. */
public record Change(Edit edit, Assessment before, Assessment after) {

    public static Change of(Assessment before, Edit edit) {
        Plan plan = edit.apply(before.scenario(), before.plan());
        Scenario scenario = edit.apply(before.scenario());
        return new Change(edit, before, Judge.assess(scenario, plan));
    }

    public Text description() {
        return edit.describe(before.scenario(), before.plan());
    }

    /** After less before: negative is better. */
    public Score difference() {
        return after.score().minus(before.score());
    }

    /** The rotations that the edit changed or removed, as they were. */
    public List<RotationFigures> rotationsBefore() {
        return onlyIn(before, after);
    }

    /** The rotations that the edit changed or made, as they are. */
    public List<RotationFigures> rotationsAfter() {
        return onlyIn(after, before);
    }

    /** The rules broken afterwards that were not broken, or not in that way, before. */
    public List<Violation> broken() {
        return Violation.without(after.violations(), before.violations());
    }

    public List<Violation> mended() {
        return Violation.without(before.violations(), after.violations());
    }

    private static List<RotationFigures> onlyIn(Assessment one, Assessment other) {
        Set<Rotation> shared = new HashSet<>(other.plan().rotations());
        return one.rotations().stream()
                .filter(figures -> !shared.contains(figures.rotation()))
                .toList();
    }
}
