package org.jiaolu.edit;

import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;

/**
 * One change by hand; {@link Change#of} makes and judges it. Rotations that it does not touch keep their ids and their
 * order. An edit that makes no sense for the plan throws {@link org.jiaolu.text.BadInputException}.
 */
public sealed interface Edit
        permits Swap, SegmentExchange, AddInspection, RemoveInspection, MoveInspection, SetWait, SetLink {

    /** The plan afterwards. */
    Plan apply(Scenario scenario, Plan plan);

    /** The scenario afterwards; only pins change it. */
    default Scenario apply(Scenario scenario) {
        return scenario;
    }

    /** A line for the list of changes, in terms of the plan before the edit. */
    Text describe(Scenario scenario, Plan plan);
}
