package org.jiaolu.line.timetable;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineRules;
import org.jiaolu.line.judge.LineAssessment;
import org.jiaolu.line.timetable.LineSolution.Choice;
import org.jiaolu.line.timetable.LineSolution.Status;
import org.jiaolu.ortools.OrTools;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Chooses headways, the order of routes and connections together (after Jin, Guo, Wang, Sun and Feng, 2022). See {@link
 * IntegerModel} for the formulation and {@link Exploration} for how it is solved.
 *
 * <p>Where units may be shared, the line is first solved with them kept apart, exactly as it would be by itself, and no
 * timetable that needs more units than that one is chosen.
 */
public final class IntegratedMethod {
    private static final double SAME = 1e-5;

    private IntegratedMethod() {}

    /**
     * The line must have passed {@link org.jiaolu.line.LineCapacity#obstacles}.
     *
     * @param timeLimit null to do a fixed amount of work, with the same result each time
     */
    public static LineSolution.Integrated solve(Line line, long seed, @Nullable Duration timeLimit) {
        needSolver();
        Problem problem = new Problem(line);
        Deadline deadline = Deadline.after(timeLimit);
        if (!problem.sharesUnits || !problem.hasCommonTerminus()) {
            return conclude(new Exploration(problem, seed, deadline).run(List.of()), LineRules.NO_LIMIT);
        }
        Problem keptApart = new Problem(line.with(LineRule.SHARE_UNITS, "no"));
        Exploration.Findings apart = new Exploration(keptApart, seed, deadline.halfWay()).run(List.of());
        LineAssessment kept = conclude(apart, LineRules.NO_LIMIT).verdict();
        List<DraftTimetable> known =
                apart.drafts().stream().map(draft -> draft.copyFor(problem)).toList();
        Exploration.Findings shared = new Exploration(problem, seed, deadline).run(known);
        return conclude(
                apart.cutShort() ? shared.asCutShort() : shared, kept.compliant() ? kept.units() : LineRules.NO_LIMIT);
    }

    private static void needSolver() {
        if (!OrTools.available()) {
            throw new BadInputException(
                    Place.NOWHERE,
                    "",
                    Text.of(
                            "The integrated method needs OR-Tools. {0}",
                            "一体化方法需要 OR-Tools。{0}", OrTools.whyUnavailable()),
                    Text.of("Use --method layered, which needs nothing more.", "可改用 --method layered，无需其他组件。"));
        }
    }

    private static LineSolution.Integrated conclude(Exploration.Findings findings, int mostUnits) {
        double worth = findings.exitWorth();
        List<LineAssessment> judged = findings.drafts().stream()
                .map(Numbering::judge)
                .filter(verdict -> verdict.units() <= mostUnits)
                .sorted(Comparator.comparingInt(
                                (LineAssessment verdict) -> verdict.conflicts().size())
                        .thenComparingLong(verdict -> Math.round(cost(verdict, worth) / SAME))
                        .thenComparingInt(LineAssessment::units))
                .toList();
        List<LineAssessment> front = front(judged);
        LineAssessment chosen = capped(front).orElse(judged.get(0));
        Status status;
        if (chosen.compliant()) {
            status = cost(chosen, worth) <= findings.bound() + SAME ? Status.OPTIMAL : Status.FEASIBLE;
        } else {
            status = findings.infeasible() ? Status.INFEASIBLE : Status.UNKNOWN;
        }
        List<Choice> tradeOff = front.stream()
                .map(verdict -> new Choice(
                        verdict.unevenness(),
                        verdict.depotExits(),
                        verdict.units(),
                        chosen.compliant() && verdict.depotExits() == chosen.depotExits()))
                .toList();
        return new LineSolution.Integrated(chosen, status, worth, findings.bound(), tradeOff, findings.cutShort());
    }

    private static double cost(LineAssessment verdict, double exitWorth) {
        return verdict.unevenness() + exitWorth * verdict.depotExits();
    }

    /** By falling depot exits. */
    private static List<LineAssessment> front(List<LineAssessment> judged) {
        List<LineAssessment> front = new ArrayList<>();
        List<LineAssessment> byExits = judged.stream()
                .filter(LineAssessment::compliant)
                .sorted(Comparator.comparingInt(LineAssessment::depotExits))
                .toList();
        for (LineAssessment verdict : byExits) {
            if (front.isEmpty() || verdict.unevenness() < front.get(0).unevenness() - SAME) {
                front.add(0, verdict);
            }
        }
        return front;
    }

    /** Under a cap on exits, the most even timetable within it, or else the one that comes nearest. */
    private static Optional<LineAssessment> capped(List<LineAssessment> front) {
        if (front.isEmpty() || !front.get(0).line().rules().isSet(LineRule.MAX_DEPOT_EXITS)) {
            return Optional.empty();
        }
        int cap = front.get(0).line().rules().whole(LineRule.MAX_DEPOT_EXITS);
        return front.stream()
                .filter(verdict -> verdict.depotExits() <= cap)
                .findFirst()
                .or(() -> Optional.of(front.get(front.size() - 1)));
    }
}
