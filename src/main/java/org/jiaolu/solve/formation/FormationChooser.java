package org.jiaolu.solve.formation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.ortools.OrTools;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.bound.PooledBounds;
import org.jiaolu.solve.flow.OpenTrains;
import org.jiaolu.solve.formation.SparseProgram.Column;
import org.jiaolu.solve.indexed.GivenFormation;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;

/** Proposes formations for all trains, and keeps the bounds that hold whatever formations are chosen. */
public final class FormationChooser {
    /** Runs times types. Above this the linear program takes many minutes. */
    private static final int MOST_FOR_THE_MODEL = 30_000;

    /** Bounds are cut to this many steps a km, which rids them of a solver's noise. */
    private static final double STEPS_A_KM = 1e5;

    /** In runs. Above this, the next best sizes differ too little from the best to be worth a trial. */
    private static final int MOST_FOR_OTHER_SIZES = 20;

    /** @param cost in the model, which no plan with these formations is likely to beat */
    public record Proposal(Map<TrainRun, GivenFormation> formations, double cost, boolean keepsRules) {}

    private final OpenTrains trains;
    private final Parallel parallel;
    private Bounds bounds;

    /** {@code stop} cuts short the quick bounds. */
    public FormationChooser(Scenario scenario, Parallel parallel, BooleanSupplier stop) {
        this.parallel = parallel;
        trains = new OpenTrains(scenario);
        bounds = PooledBounds.of(trains, stop);
    }

    /** Whether a train's size is open, or its seats, cars or mixing leave a choice among types. */
    public static boolean hasChoice(Scenario scenario) {
        boolean mixes = scenario.types().stream()
                .anyMatch(type -> !type.build().couplesWith().isEmpty());
        return scenario.choosesFormations()
                || (scenario.typeNames().size() > 1
                        && scenario.trains().stream().anyMatch(train -> choosesTypes(train, mixes)));
    }

    private static boolean choosesTypes(Train train, boolean mixes) {
        return train.types().size() != 1
                && ((mixes && train.units() > 1) || !train.needs().equals(FormationNeeds.NONE));
    }

    public Bounds bounds() {
        return bounds;
    }

    /** Whether a margin changes what {@link #byModel} asks for. */
    public boolean knowsMaintenance() {
        return FormationModel.knowsMaintenance(trains);
    }

    /**
     * The best of the integer model. Nothing where it is needless, too large, stopped too soon or without its solver.
     *
     * @param margin 1, or more to leave room for that many times the inspections that are proved to be needed
     */
    public Optional<Proposal> byModel(double margin, BooleanSupplier stop) {
        if (plainIsBest()
                || (long) trains.all().size() * trains.types().size() > MOST_FOR_THE_MODEL
                || stop.getAsBoolean()
                || !OrTools.available()) {
            return Optional.empty();
        }
        FormationModel model = new FormationModel(trains, margin, List.of());
        ModelSolver solver = new ModelSolver(model, parallel, stop);
        Optional<Proposal> chosen = solver.solve().map(values -> proposal(model, values));
        if (margin == 1 && trains.complete()) {
            raise(Math.floor(solver.bound() * STEPS_A_KM + 0.1) / STEPS_A_KM);
        }
        return chosen;
    }

    /** For a small timetable, the model's best that differs in sizes from these earlier proposals. */
    public Optional<Proposal> withOtherSizes(List<Proposal> earlier, BooleanSupplier stop) {
        if (trains.all().size() > MOST_FOR_OTHER_SIZES
                || !trains.network().scenario().choosesFormations()) {
            return Optional.empty();
        }
        FormationModel model = new FormationModel(
                trains, 1, earlier.stream().map(Proposal::formations).toList());
        return new ModelSolver(model, parallel, stop).solve().map(values -> proposal(model, values));
    }

    private static Proposal proposal(FormationModel model, Map<Column, Double> values) {
        return new Proposal(model.formations(values), ModelSolver.cost(values), !model.exceeds(values));
    }

    private boolean plainIsBest() {
        IndexedScenario network = trains.network();
        Scenario scenario = network.scenario();
        return network.typeCount() == 1
                && network.type(0).fleet() == IndexedScenario.UNLIMITED
                && !network.plansMaintenance()
                && !network.links().any()
                && scenario.rules().couplingSeconds() == 0
                && scenario.stations().stream().allMatch(station -> station.overnightUnits() == null);
    }

    private void raise(double cost) {
        double dearest =
                trains.types().stream().mapToDouble(IndexedType::worthKm).max().orElseThrow();
        int units = trains.network().hasEmptyRuns() ? 0 : (int) Math.ceil(cost / dearest - 1e-6);
        bounds = new Bounds(Math.max(bounds.cost(), cost), Math.max(bounds.units(), units), 0);
    }

    /** Choices that need no solver, the likeliest first. Each is worked out when it is asked for. */
    public List<Supplier<Map<TrainRun, GivenFormation>>> plainChoices(BooleanSupplier stop) {
        PlainFormations plain = new PlainFormations(trains, stop);
        List<IndexedType> types = plain.typesByReach();
        List<Supplier<Map<TrainRun, GivenFormation>>> choices = new ArrayList<>();
        for (int first = 0; first < types.size(); first++) {
            List<IndexedType> preferred = new ArrayList<>(types);
            Collections.rotate(preferred.subList(0, first + 1), 1);
            choices.add(() -> plain.ofOneTypeEach(preferred));
        }
        if (types.size() > 1) {
            choices.add(1, plain::ofOpenTypes);
        }
        return choices;
    }
}
