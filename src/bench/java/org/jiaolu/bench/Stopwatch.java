package org.jiaolu.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;

/** Measures elapsed time, and the most heap in use meanwhile, garbage that is not yet collected included. */
final class Stopwatch implements AutoCloseable {
    private static final int SAMPLE_MILLIS = 10;

    private final Timer sampler = new Timer(true);
    private final AtomicLong peakBytes = new AtomicLong();
    private final long started;

    /** The medians of several runs. */
    record Typical(double seconds, long peakMegabytes) {}

    Stopwatch() {
        ManagementFactory.getMemoryMXBean().gc();
        sampler.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        sample();
                    }
                },
                0,
                SAMPLE_MILLIS);
        started = System.nanoTime();
    }

    static Typical typical(int runs, Runnable work) {
        double[] seconds = new double[Math.max(1, runs)];
        long[] megabytes = new long[seconds.length];
        for (int run = 0; run < seconds.length; run++) {
            try (Stopwatch watch = new Stopwatch()) {
                work.run();
                seconds[run] = watch.seconds();
                megabytes[run] = watch.peakMegabytes();
            }
        }
        Arrays.sort(seconds);
        Arrays.sort(megabytes);
        return new Typical(seconds[seconds.length / 2], megabytes[seconds.length / 2]);
    }

    private void sample() {
        peakBytes.accumulateAndGet(
                Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory(), Math::max);
    }

    double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    long peakMegabytes() {
        sample();
        return peakBytes.get() >> 20;
    }

    @Override
    public void close() {
        sampler.cancel();
    }
}
