package org.jiaolu.write.json;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.DepotStay;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.assess.Workings;
import org.jiaolu.model.Leg;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Turn;
import org.jiaolu.model.TurnTime;
import org.jiaolu.report.Turns;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** The rotations of plan JSON. */
final class RotationsJson {
    private final Assessment assessment;
    private final Scenario scenario;
    /** Null where the station alone sets a turn's time. */
    private final @Nullable Workings workings;

    RotationsJson(Assessment assessment) {
        this.assessment = assessment;
        scenario = assessment.scenario();
        workings = Turns.vary(scenario) ? Workings.of(assessment) : null;
    }

    List<JsonObject> rotations() {
        Map<String, List<Connection>> stays = assessment.connections().stream()
                .collect(Collectors.groupingBy(stay -> stay.rotation().id()));
        return assessment.rotations().stream()
                .map(figures ->
                        rotation(figures, stays.getOrDefault(figures.rotation().id(), List.of())))
                .toList();
    }

    private JsonObject rotation(RotationFigures figures, List<Connection> stays) {
        Rotation rotation = figures.rotation();
        boolean week = scenario.period().isWeek();
        JsonObject json = new JsonObject().put("id", rotation.id()).put("next", rotation.next());
        if (week) {
            json.put("weekday", PlanPeriod.dayName(rotation.firstDay()).en());
        }
        json.put("days", rotation.days())
                .put("type", rotation.type())
                .put("from_depot", rotation.fromDepot())
                .put("to_depot", rotation.toDepot());
        if (week && scenario.plansMaintenance()) {
            json.put(
                    "inspection_night",
                    DepotStay.after(scenario, assessment.plan(), rotation).night());
        }
        return json.put("km", figures.km())
                .put("span_minutes", Times.minutes(figures.spanSeconds()))
                .put("utilisation_minutes", Times.minutes(figures.utilisationSeconds()))
                .put("legs", stays.stream().map(this::leg).toList());
    }

    private JsonObject leg(Connection stay) {
        JsonObject json = run(new JsonObject().put("day", stay.before().day()), stay.before());
        return workings == null || stay.inspection() ? json : json.put("turn", turn(stay, workings.turn(stay)));
    }

    static JsonObject run(JsonObject json, Leg leg) {
        if (leg.train() == null) {
            json.put("empty", true);
        } else {
            json.put("train", leg.train().number());
        }
        return json.put("from", leg.from())
                .put("to", leg.to())
                .put("departure", Times.clock(leg.departure()))
                .put("arrival", Times.clock(leg.arrival()));
    }

    private static JsonObject turn(Connection stay, Turn turn) {
        JsonObject json = new JsonObject()
                .put("minutes", Times.minutes(stay.seconds()))
                .put("needed_minutes", Times.minutes(turn.seconds()))
                .put("set_by", PlanJson.key(turn.source()));
        TurnTime row = turn.row();
        return row == null
                ? json
                : json.put(
                        "row",
                        new JsonObject()
                                .put("station", row.station())
                                .put("type", row.type())
                                .put("movement", row.movement() == null ? null : PlanJson.key(row.movement())));
    }
}
