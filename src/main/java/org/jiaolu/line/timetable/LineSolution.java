package org.jiaolu.line.timetable;

import java.util.List;
import org.jiaolu.line.judge.Conflict;
import org.jiaolu.line.judge.LineAssessment;
import org.jiaolu.text.Text;

/** A timetable as the judge sees it, with what its method has to say. */
public sealed interface LineSolution {
    LineAssessment verdict();

    /**
     * From the layered method.
     *
     * @param found the conflicts of the even layout, before any push
     */
    record Layered(LineAssessment verdict, List<Conflict> found, int pushedTrains, int pushedSeconds)
            implements LineSolution {
        /** Whether no conflict of this kind between these trains is left. */
        public boolean resolved(Conflict conflict) {
            return verdict.conflicts().stream()
                    .noneMatch(left -> left.kind() == conflict.kind()
                            && left.station().equals(conflict.station())
                            && left.trains().equals(conflict.trains()));
        }

        public int resolved() {
            return (int) found.stream().filter(this::resolved).count();
        }
    }

    /**
     * From the integrated method. Its objective is unevenness + {@code exitWorth} × depot exits.
     *
     * @param bound no timetable of the model has a lower objective
     * @param tradeOff the timetables found that no other beats on both counts, by falling depot exits
     * @param cutShort whether the time limit ended the search, which then need not repeat
     */
    record Integrated(
            LineAssessment verdict,
            Status status,
            double exitWorth,
            double bound,
            List<Choice> tradeOff,
            boolean cutShort)
            implements LineSolution {
        public double objective() {
            return verdict.unevenness() + exitWorth * verdict.depotExits();
        }

        /** Otherwise the bound comes from arithmetic alone. */
        public boolean modelledWhole() {
            return verdict.timetable().trains().size() <= Exploration.MOST_TRIPS_WHOLE;
        }

        /** By how much the objective may lie above the least, in percent of it. */
        public double gapPercent() {
            return status == Status.OPTIMAL || objective() <= bound ? 0 : 100 * (objective() - bound) / objective();
        }
    }

    /** One point of the trade-off between evenness and depot exits. */
    record Choice(double unevenness, int depotExits, int units, boolean chosen) {}

    /** What is known of the integrated model. */
    enum Status {
        OPTIMAL("proved optimal in the integrated model", "已证明为一体化模型的最优解"),
        FEASIBLE("feasible, not proved optimal", "可行，未证明最优"),
        INFEASIBLE("proved: the integrated model has no timetable without conflict", "已证明一体化模型不存在无冲突的运行图"),
        UNKNOWN("no timetable without conflict was found", "未找到无冲突的运行图");

        private final Text label;

        Status(String en, String zh) {
            label = new Text(en, zh);
        }

        public Text label() {
            return label;
        }
    }
}
