package org.jiaolu.assess;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A broken rule.
 *
 * @param rotation the id of the rotation that breaks it, where one does
 * @param trains the trains that it is about
 * @param subject the station, depot or type that it is about; empty where there is none
 * @param found the figure that breaks it, in the kind's unit
 * @param limit the figure that was allowed or needed
 */
public record Violation(
        Kind kind,
        @Nullable String rotation,
        List<Train> trains,
        String subject,
        double found,
        double limit,
        Text message) {

    public Violation {
        trains = List.copyOf(trains);
    }

    /** These violations, less one for each equal one among those. */
    public static List<Violation> without(List<Violation> these, List<Violation> those) {
        Map<Violation, Integer> known = new HashMap<>();
        those.forEach(violation -> known.merge(violation, 1, Integer::sum));
        return these.stream()
                .filter(violation -> known.merge(violation, -1, Integer::sum) < 0)
                .toList();
    }

    /** The rules that a plan can break. */
    public enum Kind {
        /** In units. */
        COVERAGE("Train coverage", "车次担当"),
        TRAIN_TYPE("Type of a train", "车型不符"),
        STATION("Connection at one station", "同站接续"),
        /** In minutes. */
        TURNAROUND("Minimum turnaround", "最小接续时间"),
        /** In minutes. */
        COUPLING("Coupling time", "重联解编时间"),
        NEXT_TYPE("Type of the next rotation", "后续交路车型"),
        NEXT_DEPOT("Depot of the next rotation", "后续交路动车所"),
        DEPOT_ACCESS("Access to a depot", "出入动车所"),
        HOME_DEPOT("Home depot", "回本所检修"),
        DEPOT_TYPE("Types of a depot", "动车所检修车型"),
        /** In km. */
        LEVEL1_KM("Level-1 km", "一级修里程"),
        /** In hours. */
        LEVEL1_HOURS("Level-1 hours", "一级修周期"),
        /** In hours. */
        UTILISATION("Utilisation", "最大运用时间"),
        /** In minutes. */
        INSPECTION_TIME("Time for the inspection", "一级修时间"),
        /** In inspections. */
        DEPOT_CAPACITY("Inspections a night", "动车所检修能力"),
        /** In units. */
        OVERNIGHT("Units overnight", "过夜存车能力"),
        /** In units. */
        FLEET("Fleet", "配属数量"),
        EMPTY_RUN("Empty run", "回送"),
        REQUIRED_LINK("Required link", "指定接续"),
        FORBIDDEN_LINK("Forbidden link", "禁止接续"),
        THROUGH_LINK("Through link", "贯通接续"),
        NEXT_WEEKDAY("Weekday of the next rotation", "后续交路星期"),
        /** In seats. */
        SEATS("Seats", "座席数"),
        /** In cars. */
        CARS("Cars", "编组辆数");

        private final Text label;

        Kind(String en, String zh) {
            label = new Text(en, zh);
        }

        public Text label() {
            return label;
        }
    }
}
