package org.jiaolu.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import org.jiaolu.testing.Scenarios;
import org.junit.jupiter.api.Test;

class TrainPairTest {
    @Test
    void namesakesMatchByOriginAndThenByTime() {
        List<Train> earlier = Scenarios.of("S A 08:00 B 09:00\nS A 23:55 B 25:00\nS B 08:20 A 09:00")
                .trains();
        List<Train> later = Scenarios.of("S B 08:01 A 09:00\nS A 00:05 B 01:00\nS A 08:20 B 09:20")
                .trains();

        assertThat(TrainPair.match(earlier, later))
                .containsEntry(earlier.get(0), later.get(2))
                .containsEntry(earlier.get(1), later.get(1))
                .containsEntry(earlier.get(2), later.get(0));
    }

    @Test
    void aRetimedTrainDoesNotTakeANamesakeThatRunsAsBefore() {
        List<Train> earlier =
                Scenarios.of("S A 08:00 B 09:00\nS A 10:00 B 11:00").trains();
        List<Train> later = Scenarios.of("S A 10:00 B 11:00\nS A 10:30 B 11:30").trains();

        assertThat(TrainPair.match(earlier, later))
                .containsOnly(entry(earlier.get(0), later.get(1)), entry(earlier.get(1), later.get(0)));
    }

    @Test
    void aCancelledTrainMatchesNoneThoughItsNumberStillRuns() {
        List<Train> earlier =
                Scenarios.of("S A 08:00 B 09:00\nS A 10:00 B 11:00").trains();
        List<Train> later = Scenarios.of("S A 09:50 B 10:50").trains();

        assertThat(TrainPair.match(earlier, later)).containsOnly(entry(earlier.get(1), later.get(0)));
    }
}
