package org.jiaolu.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.atLeast;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jiaolu.assess.Assessment;
import org.jiaolu.solve.optimise.Optimiser;
import org.jiaolu.testing.ShanghaiNanjing;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

/** What the optimiser promises to whoever watches it. */
class ProgressTest {
    private final Progress progress = mock();

    private Solution optimise() {
        return Optimiser.optimise(ShanghaiNanjing.scenario(), Search.DEFAULT.reportingTo(progress));
    }

    @Test
    void theShareDoneNeverFalls() {
        assertThat(optimise().ending()).isEqualTo(Solution.Ending.FINISHED);

        ArgumentCaptor<Double> shares = ArgumentCaptor.captor();
        verify(progress, atLeast(2)).advanced(shares.capture());
        assertThat(shares.getAllValues()).isSorted().allMatch(share -> share >= 0 && share <= 1);
    }

    @Test
    void aSearchCancelledAtItsFirstPlanGivesTheLastPlanThatItShowed() {
        AtomicBoolean seen = new AtomicBoolean();
        doAnswer(call -> seen.getAndSet(true)).when(progress).improved(any());
        when(progress.cancelled()).thenAnswer(call -> seen.get());

        Solution solution = optimise();

        ArgumentCaptor<Assessment> shown = ArgumentCaptor.captor();
        verify(progress, atLeastOnce()).improved(shown.capture());
        assertThat(solution.ending()).isEqualTo(Solution.Ending.CANCELLED);
        assertThat(solution.assessment().score()).isEqualTo(shown.getValue().score());
    }
}
