package org.jiaolu.web.view;

import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Balance;
import org.jiaolu.assess.Figures;

/** A plan's figures, or the difference of two. Spread and deviation are of whatever the rule {@code balance} names. */
public record FiguresView(
        int violations,
        int units,
        int rotations,
        int inspections,
        double emptyKm,
        double cost,
        double kmPerUnit,
        double spread,
        double deviation) {

    public static FiguresView of(Assessment plan) {
        return of(
                plan.figures(),
                plan.violations().size(),
                plan.scenario().rules().balanceKm());
    }

    static FiguresView of(Figures figures, int violations, boolean balanceKm) {
        Balance balance = balanceKm ? figures.dailyKm() : figures.utilisation();
        return new FiguresView(
                violations,
                figures.units(),
                figures.rotations(),
                figures.inspections(),
                figures.emptyKm(),
                figures.cost(),
                figures.kmPerUnit(),
                balance.spread(),
                balance.deviation());
    }

    FiguresView minus(FiguresView other) {
        return new FiguresView(
                violations - other.violations,
                units - other.units,
                rotations - other.rotations,
                inspections - other.inspections,
                emptyKm - other.emptyKm,
                cost - other.cost,
                kmPerUnit - other.kmPerUnit,
                spread - other.spread,
                deviation - other.deviation);
    }
}
