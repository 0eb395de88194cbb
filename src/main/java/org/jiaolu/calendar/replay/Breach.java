package org.jiaolu.calendar.replay;

import java.time.LocalDate;
import java.util.Locale;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A rule that a calendar breaks.
 *
 * @param unit null where it is about no one unit
 * @param subject the segment, train, depot or station that it is about; empty where there is none
 */
public record Breach(Kind kind, LocalDate date, @Nullable String unit, String subject, Text message) {

    /** The rules that a calendar can break. */
    public enum Kind {
        ROSTER("The roster's own rules", "交路本身的规则"),
        LEFT_OVER("Segment without a unit", "交路段无车担当"),
        WORKED_TWICE("Segment with several units", "交路段重复担当"),
        TRAIN_NOT_WORKED("Train in no segment", "车次未纳入交路段"),
        TRAIN_NOT_RUNNING("Train that does not run", "车次当日不开行"),
        FORMATION("Formation of a train", "列车编组"),
        TYPE("Type of a unit", "车型不符"),
        UNIT_TRAINS("Trains that a unit may work", "限定担当车次"),
        PLACE("Place of a unit", "动车组位置"),
        TIME("Time between duties", "接续时间"),
        LINK("Required or forbidden link", "指定或禁止接续"),
        EMPTY_RUN("Empty run", "回送"),
        UNAVAILABLE("Unit away", "动车组停用"),
        DEPOT("Depot of an inspection", "检修地点"),
        INSPECTION_TIME("Time for the inspection", "检修时间"),
        LEVEL1_KM("Level-1 km", "一级修里程"),
        LEVEL1_HOURS("Level-1 hours", "一级修周期"),
        UTILISATION("Utilisation", "最大运用时间"),
        LEVEL2_KM("Level-2 km", "二级修里程"),
        LEVEL2_DAYS("Level-2 days", "二级修周期"),
        LEVEL1_CAPACITY("Level-1 inspections a night", "一级修能力"),
        LEVEL2_CAPACITY("Level-2 inspections a night", "二级修能力"),
        OVERNIGHT("Units overnight", "过夜存车能力");

        private final Text label;

        Kind(String en, String zh) {
            label = new Text(en, zh);
        }

        public Text label() {
            return label;
        }

        /** Its name in JSON. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
