package org.jiaolu.web.view;

import org.jiaolu.model.Turn;
import org.jiaolu.report.Turns;
import org.jiaolu.text.Text;

/**
 * The time that a turn needs, and the row or rule that set it.
 *
 * @param through whether the train goes straight on under another number
 */
record TurnView(int seconds, Text source, boolean through) {
    static TurnView of(Turn turn, boolean through) {
        return new TurnView(turn.seconds(), Turns.source(turn), through);
    }
}
