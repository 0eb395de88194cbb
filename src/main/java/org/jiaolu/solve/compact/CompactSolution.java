package org.jiaolu.solve.compact;

import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Segment;
import org.jiaolu.text.Text;

/**
 * The plan of the compact method, and its working.
 *
 * @param matrices one for each type and station, or more where coupled trains are better kept apart; connections fixed beforehand (through and required links, and a train's to the
 *     empty run that takes its unit away) are left out of them
 * @param segments the day's segments as the diagonals give them, before any swap, in order of first departure
 * @param swaps in the order in which they were made
 * @param notes what the method had to add to the published one for this input, and what it could not do
 */
public record CompactSolution(
        Assessment assessment,
        List<ConnectionMatrix> matrices,
        List<Segment> segments,
        List<MadeSwap> swaps,
        List<Text> notes) {

    /** The units that arrived with two legs exchanged what follows. */
    public record MadeSwap(Leg first, Leg second, Purpose purpose) {
        public String station() {
            return first.to();
        }
    }

    /** Why a swap was made. */
    public enum Purpose {
        REPAIR("To reach a depot within the limits", "使交路按期回所检修"),
        PAIRING("To pair segments into one rotation", "将交路段组合为一个交路"),
        BALANCE("To even out the work", "均衡运用");

        private final Text label;

        Purpose(String en, String zh) {
            label = new Text(en, zh);
        }

        public Text label() {
            return label;
        }
    }
}
