package org.jiaolu.assess;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How evenly a daily figure is shared among rotations.
 *
 * @param spread largest less smallest
 * @param deviation the standard deviation over segments
 */
public record Balance(double mean, double spread, double deviation) {
    public static Balance of(List<RotationFigures> rotations, ToDoubleFunction<RotationFigures> daily) {
        if (rotations.isEmpty()) {
            return new Balance(0, 0, 0);
        }
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double sum = 0;
        int segments = 0;
        for (RotationFigures rotation : rotations) {
            double value = daily.applyAsDouble(rotation);
            least = Math.min(least, value);
            most = Math.max(most, value);
            sum += value * rotation.segments();
            segments += rotation.segments();
        }
        double mean = sum / segments;
        double squares = 0;
        for (RotationFigures rotation : rotations) {
            double off = daily.applyAsDouble(rotation) - mean;
            squares += off * off * rotation.segments();
        }
        return new Balance(mean, most - least, Math.sqrt(squares / segments));
    }
}
