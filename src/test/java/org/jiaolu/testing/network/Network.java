package org.jiaolu.testing.network;

import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A made-up railway.
 *
 * @param hidden the compliant plan that it was built around, where there is one
 * @param costIsLeast whether no plan costs less than the hidden one
 */
public record Network(
        String name, Scenario scenario, @Nullable Assessment hidden, boolean costIsLeast) {}
