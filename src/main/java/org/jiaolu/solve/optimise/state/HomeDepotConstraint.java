package org.jiaolu.solve.optimise.state;

/** A unit that ends away from home is one fault, which swaps hand on from unit to unit until two cancel out. */
final class HomeDepotConstraint implements RotationConstraint {
    @Override
    public int faults(Usage usage) {
        return usage.start().depot() == usage.end().depot() ? 0 : 1;
    }
}
