package org.jiaolu.assess;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.Window;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** A rotation ends at a depot that can inspect its unit before the next rotation leaves from there. */
final class DepotRules {
    private DepotRules() {}

    static void check(Scenario scenario, Plan plan, Rotation rotation, List<Violation> found) {
        Rotation next = plan.next(rotation);
        Leg in = rotation.last();
        Leg out = plan.legAfter(rotation);
        String id = rotation.id();
        if (!Objects.equals(rotation.toDepot(), next.fromDepot())) {
            Text message = Text.of(
                    "{0} ends at depot {1}, but {2}, which follows it, starts from {3}.",
                    "{0} 回到 {1}，但后续交路 {2} 由 {3} 出发。",
                    id,
                    Legs.orNone(rotation.toDepot()),
                    next.id(),
                    Legs.orNone(next.fromDepot()));
            found.add(violation(Kind.NEXT_DEPOT, rotation, out, message));
        }
        if (scenario.rules().homeDepot() && !Objects.equals(rotation.toDepot(), rotation.fromDepot())) {
            Text message = Text.of(
                    "{0} leaves depot {1} and ends at {2}, not at home.",
                    "{0} 由 {1} 出发却回到 {2}，未回本所。",
                    id,
                    Legs.orNone(rotation.fromDepot()),
                    Legs.orNone(rotation.toDepot()));
            found.add(violation(Kind.HOME_DEPOT, rotation, out, message));
        }
        Optional<Depot> reached = scenario.depot(rotation.toDepot());
        if (reached.isEmpty()
                || !reached.get().serves(in.to())
                || !reached.get().serves(out.from())) {
            boolean wayIn = reached.isPresent() && reached.get().serves(in.to());
            String station = wayIn ? out.from() : in.to();
            Text wanted = reached.filter(depot -> scenario.depots().stream().anyMatch(any -> any.serves(station)))
                    .map(depot -> Text.verbatim(depot.name()))
                    .orElse(Text.of("any depot", "任何动车所"));
            Text message = Text.of(
                    "{0}: {1} has no access to {2}, so the unit cannot be inspected between {3} and {4}.",
                    "{0}：{1} 不能出入{2}，动车组无法在 {3} 与 {4} 之间进行一级修。", id, station, wanted, Legs.name(in), Legs.name(out));
            found.add(new Violation(Kind.DEPOT_ACCESS, id, Legs.trains(in, out), station, 0, 0, message));
            return;
        }
        Depot depot = reached.get();
        if (!depot.maintains(rotation.type())) {
            Text message = Text.of(
                    "{0}: {1} does not maintain type {2}.",
                    "{0}：{1} 不检修 {2} 车型。", id, depot.name(), Legs.orNone(rotation.type()));
            found.add(violation(Kind.DEPOT_TYPE, rotation, out, message));
        }
        checkTime(scenario, DepotStay.after(scenario, plan, rotation), depot, out, found);
    }

    private static void checkTime(Scenario scenario, DepotStay visit, Depot depot, Leg out, List<Violation> found) {
        Rotation rotation = visit.rotation();
        Leg in = rotation.last();
        int work = visit.workSeconds();
        Window window = visit.window();
        if (visit.fits()) {
            if (scenario.period().isWeek() && !visit.fitsOn(visit.night())) {
                Text message = Text.of(
                        "{0}: its inspection does not fit into the night of its day {1}.",
                        "{0}：第 {1} 天夜间无法完成一级修。", rotation.id(), visit.night());
                found.add(violation(Kind.INSPECTION_TIME, rotation, out, message));
            }
            return;
        }
        double stay = Times.minutes(visit.leaves() - visit.enters());
        Text message = Text.of(
                "{0}: between {1} and {2} the unit has {3} at {4}; its inspection needs {5} min{6}.",
                "{0}：在 {1} 与 {2} 之间，动车组在 {4} {3}；一级修需要{6}连续 {5} 分钟。",
                rotation.id(),
                Legs.name(in),
                Legs.name(out),
                stay < 0 ? Text.of("no time", "没有停留时间") : Text.of("{0} min", "停留 {0} 分钟", stay),
                depot.name(),
                Times.minutes(work),
                window.anyTime() ? Text.EMPTY : Text.of(" within {0}", "在 {0} 内", window));
        found.add(new Violation(
                Kind.INSPECTION_TIME,
                rotation.id(),
                Legs.trains(in, out),
                depot.name(),
                stay,
                Times.minutes(work),
                message));
    }

    private static Violation violation(Kind kind, Rotation rotation, Leg out, Text message) {
        List<Train> trains = Legs.trains(rotation.last(), out);
        String depot = Objects.requireNonNullElse(rotation.toDepot(), "");
        return new Violation(kind, rotation.id(), trains, depot, 0, 0, message);
    }
}
