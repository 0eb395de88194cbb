package org.jiaolu.write.json;

import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Workings;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Train;
import org.jiaolu.report.FormationChange;
import org.jiaolu.report.TrainFormation;
import org.jiaolu.text.Times;

/** The formations of plan JSON, and their couplings and splits. */
final class FormationJson {
    private final boolean week;

    private FormationJson(boolean week) {
        this.week = week;
    }

    static void add(JsonObject json, Assessment assessment) {
        FormationJson writer = new FormationJson(assessment.scenario().period().isWeek());
        json.put(
                        "formations",
                        TrainFormation.of(assessment.scenario(), Workings.of(assessment)).stream()
                                .map(writer::formation)
                                .toList())
                .put(
                        "formation_changes",
                        FormationChange.of(assessment).stream()
                                .map(writer::change)
                                .toList());
    }

    private JsonObject formation(TrainFormation formation) {
        FormationNeeds needs = formation.train().needs();
        return units(train(new JsonObject(), formation.train(), formation.days()), formation.types())
                .put("cars", formation.cars())
                .put("seats", formation.seats())
                .put("seats_needed", needs.seats())
                .put("seats_first", formation.seatsFirst())
                .put("seats_first_needed", needs.seatsFirst())
                .put("load", formation.load())
                .put(
                        "rotations",
                        formation.rotations().stream().map(Rotation::id).toList());
    }

    private JsonObject change(FormationChange change) {
        JsonObject json = new JsonObject()
                .put("station", change.station())
                .put("time", Times.clock(change.time()))
                .put("kind", PlanJson.key(change.kind()));
        return train(json, change.train(), change.days())
                .put("parts", change.parts().stream().map(FormationJson::part).toList());
    }

    private JsonObject train(JsonObject json, Train train, List<Integer> days) {
        RotationsJson.run(json, Leg.of(1, train));
        return week ? json.put("weekdays", WeekJson.names(days)) : json;
    }

    private static JsonObject part(FormationChange.Part part) {
        JsonObject json = units(new JsonObject(), part.types());
        return part.leg() == null
                ? json.put("depot", part.depot())
                : RotationsJson.run(json, part.leg()).put("minutes", Times.minutes(part.seconds()));
    }

    private static JsonObject units(JsonObject json, List<String> types) {
        return json.put("units", types.size())
                .put("types", types.stream().filter(type -> !type.isEmpty()).toList());
    }
}
