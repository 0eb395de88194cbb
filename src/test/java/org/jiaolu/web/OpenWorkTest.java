package org.jiaolu.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.text.Text;
import org.jiaolu.web.work.Origin;
import org.jiaolu.web.work.Source;
import org.jiaolu.web.work.Step;
import org.jiaolu.web.work.WorkFolder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of a job that is stopped, is cancelled or fails. */
class OpenWorkTest {
    private static final Step PLANNED =
            Step.start(Text.EMPTY, ShanghaiNanjing.scenario(), ShanghaiNanjing.publishedPlan(), Origin.HAND);

    private final CompletableFuture<Thread> running = new CompletableFuture<>();
    private final CompletableFuture<Step> found = new CompletableFuture<>();
    private OpenWork openWork;
    private Job job;

    @BeforeEach
    void startAJob(@TempDir Path folder) throws IOException {
        openWork = new OpenWork(new WorkFolder(folder));
        openWork.open(
                revision(),
                new Source("april", List.of(), List.of(), List.of()),
                Step.start(Text.EMPTY, PLANNED.scenario(), null, Origin.HAND));
        openWork.start(revision(), Job.Kind.SEARCH, (snapshot, started) -> {
            job = started;
            started.advanced(0.25);
            running.complete(Thread.currentThread());
            return new OpenWork.Result(Text.EMPTY, found.join(), null, null);
        });
        running.join();
    }

    @AfterEach
    void close() throws IOException {
        found.complete(PLANNED);
        openWork.close();
    }

    private String revision() {
        return openWork.moment().status().revision();
    }

    private List<Step> stepsOnceItEnds() throws InterruptedException {
        found.complete(PLANNED);
        running.join().join();
        return openWork.snapshot(null).work().steps();
    }

    @Test
    void nothingChangesWhileItRuns() {
        assertThat(openWork.moment().status().job().fraction()).isEqualTo(0.25);
        assertThatThrownBy(() -> openWork.change(revision(), snapshot -> PLANNED))
                .hasMessageContaining("under way");
    }

    @Test
    void stoppingKeepsItsBestPlan() throws InterruptedException {
        openWork.stop(true);
        assertThat(job.cancelled()).isTrue();
        assertThat(stepsOnceItEnds()).endsWith(PLANNED);
    }

    @Test
    void cancellingFreesTheEditorAtOnceAndDropsALateResult() throws InterruptedException {
        openWork.stop(false);
        assertThat(job.cancelled()).isTrue();
        assertThat(openWork.moment().status().job()).isNull();
        assertThat(stepsOnceItEnds()).hasSize(1);
    }

    @Test
    void aFailureIsToldAndChangesNothing() throws InterruptedException {
        found.completeExceptionally(new IllegalStateException("no luck"));
        assertThat(stepsOnceItEnds()).hasSize(1);
        assertThat(openWork.moment().status().outcome().failed()).isTrue();
        assertThat(openWork.moment().status().outcome().message().en()).contains("no luck");
    }
}
