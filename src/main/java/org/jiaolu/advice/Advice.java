package org.jiaolu.advice;

import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a planner can act on.
 *
 * @param subject the station, depot, type or rule that it is about; empty where there is none
 * @param trains the trains that it is about
 * @param message whole sentences, with the figures
 * @param proof where it promises a gain: the compliant plan that has it, judged under the changed input
 */
public record Advice(
        Kind kind,
        String subject,
        List<Train> trains,
        Text message,
        @Nullable Assessment proof) {

    public Advice {
        trains = List.copyOf(trains);
    }

    public enum Kind {
        /** A reason why no plan at all can comply. */
        IMPOSSIBLE("Impossible", "无解原因"),
        /** A station at which more units arrive than leave, or fewer. */
        IMBALANCE("Unbalanced station", "到发不平衡"),
        /** A rule that the best plan found breaks. */
        OBSTACLE("In the way", "受阻之处"),
        /** A change of the input under which a plan complies. */
        REMEDY("What would help", "解决办法"),
        /** Turns a few minutes short of the minimum that would save a unit. */
        NEAR_MISS("Near miss", "接续差几分钟"),
        /** A depot, station, fleet or limit that the plan uses to the full. */
        BINDING("Binding", "制约因素");

        private final Text label;

        Kind(String en, String zh) {
            label = new Text(en, zh);
        }

        public Text label() {
            return label;
        }
    }
}
