package org.jiaolu.edit;

import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Edits that cannot be made at all. One that merely breaks a rule is made, and judged. */
final class Refusals {
    private Refusals() {}

    static BadInputException of(Text problem, Text remedy) {
        return new BadInputException(Place.NOWHERE, "", problem, remedy);
    }

    static Rotation rotation(Plan plan, String id) {
        try {
            return plan.rotation(id);
        } catch (IllegalArgumentException unknown) {
            throw of(Text.of("The plan has no rotation {0}.", "方案中没有交路 {0}。", id), Text.EMPTY)
                    .causedBy(unknown);
        }
    }
}
