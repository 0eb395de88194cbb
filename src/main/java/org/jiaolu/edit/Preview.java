package org.jiaolu.edit;

import java.util.List;
import org.jiaolu.assess.Figures;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.assess.Score;
import org.jiaolu.assess.Violation;

/**
 * What an edit would do: the same as {@link Change} says of it, without the whole plan.
 *
 * @param difference after less before; negative is better
 * @param units after less before
 * @param figures of the plan afterwards
 * @param broken the rules that it would break
 * @param mended the broken rules that it would put right
 * @param rotationsBefore the rotations that it would change or remove, with their margins to the limits
 * @param rotationsAfter what they would become
 */
public record Preview(
        Edit edit,
        Score difference,
        int units,
        Figures figures,
        List<Violation> broken,
        List<Violation> mended,
        List<RotationFigures> rotationsBefore,
        List<RotationFigures> rotationsAfter) {

    public static Preview of(Change change) {
        return new Preview(
                change.edit(),
                change.difference(),
                change.after().figures().units() - change.before().figures().units(),
                change.after().figures(),
                change.broken(),
                change.mended(),
                change.rotationsBefore(),
                change.rotationsAfter());
    }
}
