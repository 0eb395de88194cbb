package org.jiaolu.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.edit.Change;
import org.jiaolu.edit.LegRef;
import org.jiaolu.edit.Preview;
import org.jiaolu.edit.SetLink;
import org.jiaolu.model.Link;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;
import org.jiaolu.web.view.EditRequest;
import org.jiaolu.web.view.MatrixView;
import org.jiaolu.web.view.OfferView;
import org.jiaolu.web.view.ViolationView;
import org.jiaolu.web.view.WeekView;
import org.jiaolu.web.work.Origin;
import org.jiaolu.web.work.Step;
import org.jspecify.annotations.Nullable;

/** Changes by hand, to the plan, its pins and its rules, and the look-ups that lead to them. */
final class EditRoutes {
    private static final int MOST_FOUND = 100;

    private final OpenWork openWork;

    record LinkOrder(
            @Nullable String train,
            @Nullable String next,
            @Nullable String kind) {}

    record RulesOrder(@Nullable Map<String, String> values) {}

    record StepOrder(@Nullable Integer step) {}

    EditRoutes(OpenWork openWork) {
        this.openWork = openWork;
    }

    void edit(Context request) throws IOException {
        EditRequest order = Requests.body(request, EditRequest.class);
        openWork.edit(Requests.seen(request), before -> {
            Change change = Change.of(before, order.edit(before.plan()));
            if (!order.force() && !change.broken().isEmpty()) {
                Timetable timetable = before.scenario().timetable();
                throw Refusal.breaksRules(change.description(), ViolationView.of(change.broken(), timetable));
            }
            return change;
        });
    }

    /** A ban on a connection that the plan makes is meant to break a rule, so it is never refused. */
    void link(Context request) throws IOException {
        LinkOrder order = Requests.body(request, LinkOrder.class);
        Link.Kind kind =
                switch (String.valueOf(order.kind())) {
                    case "required" -> Link.Kind.REQUIRED;
                    case "forbidden" -> Link.Kind.FORBIDDEN;
                    case "none" -> null;
                    default -> throw Requests.malformed("kind");
                };
        openWork.edit(Requests.seen(request), before -> {
            Timetable timetable = before.scenario().timetable();
            SetLink link = new SetLink(train(timetable, order.train()), train(timetable, order.next()), kind);
            return Change.of(before, link);
        });
    }

    private static Train train(Timetable timetable, @Nullable String label) {
        List<Train> trains = label == null ? List.of() : timetable.find(label);
        if (trains.size() != 1) {
            throw Refusal.badRequest(Text.of("{0} does not name one train.", "{0} 不是唯一的车次。", String.valueOf(label)));
        }
        return trains.get(0);
    }

    void rules(Context request) throws IOException {
        Rules rules = parse(Requests.body(request, RulesOrder.class));
        openWork.change(Requests.seen(request), snapshot -> {
            Scenario scenario = snapshot.scenario().with(rules);
            List<Text> settings = new ArrayList<>();
            rules.given()
                    .forEach((rule, value) -> settings.add(Text.of(
                            "{0} = {1}", "{0} = {1}", rule.label(), value.isEmpty() ? Text.of("none", "无") : value)));
            return scenario.equals(snapshot.scenario())
                    ? null
                    : Step.change(
                            Text.of("Set {0}", "设定 {0}", settings),
                            scenario,
                            snapshot.work().current().plan(),
                            Origin.HAND);
        });
    }

    /** The place of each fault is the name of its rule, so that the form can show it there. */
    private static Rules parse(RulesOrder order) {
        if (order.values() == null) {
            throw Requests.malformed("values");
        }
        Rules rules = Rules.DEFAULTS;
        List<Fault> faults = new ArrayList<>();
        for (Map.Entry<String, String> value : order.values().entrySet()) {
            try {
                rules = rules.with(Rules.parse(List.of(value.getKey() + "=" + value.getValue()), value.getKey()));
            } catch (BadInputException e) {
                faults.addAll(e.faults());
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return rules;
    }

    void undo(Context request) throws IOException {
        openWork.goTo(Requests.seen(request), work -> Math.max(work.at() - 1, 0));
    }

    void redo(Context request) throws IOException {
        openWork.goTo(
                Requests.seen(request),
                work -> Math.min(work.at() + 1, work.steps().size() - 1));
    }

    void step(Context request) throws IOException {
        Integer step = Requests.body(request, StepOrder.class).step();
        if (step == null) {
            throw Requests.malformed("step");
        }
        openWork.goTo(Requests.seen(request), unused -> step);
    }

    static List<OfferView> offers(Context request, Snapshot snapshot) {
        String place = Requests.query(request, "leg");
        if (!place.matches("\\d{1,9}")) {
            throw Requests.malformed("leg");
        }
        LegRef leg = new LegRef(Requests.query(request, "rotation"), Integer.parseInt(place));
        List<Preview> previews =
                switch (Requests.query(request, "kind")) {
                    case "swap" -> snapshot.suggestions().swaps(leg);
                    case "segments" -> snapshot.suggestions().segmentExchanges(leg);
                    case "inspection" -> snapshot.suggestions().inspections(leg);
                    default -> throw Requests.malformed("kind");
                };
        return OfferView.of(snapshot.assessment(), snapshot.patterns(), snapshot.suggestions(), previews);
    }

    static MatrixView matrix(Context request, Snapshot snapshot) {
        String day = Objects.requireNonNullElse(request.queryParam("day"), "0");
        if (!day.matches("[0-6]")) {
            throw Requests.malformed("day");
        }
        return MatrixView.of(snapshot.assessment(), Requests.query(request, "station"), Integer.parseInt(day));
    }

    static WeekView week(Snapshot snapshot) {
        if (!snapshot.scenario().period().isWeek()) {
            throw Refusal.conflict("no_week", Text.of("This plan is for one day.", "此方案按单日编制。"));
        }
        return WeekView.of(snapshot.assessment(), snapshot.patterns());
    }

    /** The trains of this name or part of a number; failing that, those whose number holds it. */
    static List<String> trains(Context request, Snapshot snapshot) {
        Timetable timetable = snapshot.scenario().timetable();
        String name = Requests.query(request, "name");
        List<Train> named = timetable.find(name);
        if (!named.isEmpty()) {
            return named.stream().map(timetable::label).toList();
        }
        String key = TrainNumbers.key(name);
        return timetable.labels().stream()
                .filter(label -> TrainNumbers.key(label).contains(key))
                .limit(MOST_FOUND)
                .toList();
    }
}
