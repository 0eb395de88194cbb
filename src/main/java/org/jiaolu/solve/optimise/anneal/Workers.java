package org.jiaolu.solve.optimise.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** A thread for each core. Results come back in the order of the jobs, so they do not depend on how many there are. */
public final class Workers implements AutoCloseable {
    private final ExecutorService threads =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), task -> {
                Thread thread = new Thread(task, "jiaolu-search");
                thread.setDaemon(true);
                return thread;
            });

    public <J, R> List<R> each(List<J> jobs, Function<J, R> work) {
        List<CompletableFuture<R>> started = new ArrayList<>();
        jobs.forEach(job -> started.add(CompletableFuture.supplyAsync(() -> work.apply(job), threads)));
        try {
            return started.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
