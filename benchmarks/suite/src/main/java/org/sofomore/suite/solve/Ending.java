package org.sofomore.suite.solve;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Ends a run early, at its time limit or when the JVM is told to end, and holds the JVM until the outputs are written.
 */
final class Ending implements AutoCloseable {
    /** A step gets this long to finish. After that the evaluations under way are given up. */
    private static final long GRACE = TimeUnit.MILLISECONDS.toNanos(500);

    private final CountDownLatch written = new CountDownLatch(1);
    private final Thread hook = new Thread(this::onSignal);
    private final long start = System.nanoTime();
    private volatile long limit;
    private final CountDownLatch signal = new CountDownLatch(1);

    Ending(Duration timeLimit) {
        limit = timeLimit.toNanos();
        Runtime.getRuntime().addShutdownHook(hook);
    }

    private void onSignal() {
        limit = Math.min(limit, System.nanoTime() - start);
        signal.countDown();
        try {
            written.await(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    boolean isSignalled() {
        return signal.getCount() == 0;
    }

    /** Returns early if a signal comes. */
    void awaitSignal(Duration wait) {
        try {
            signal.await(wait.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    boolean isDue() {
        return System.nanoTime() - start >= limit;
    }

    boolean isOverdue() {
        return System.nanoTime() - start - GRACE >= limit;
    }

    String reason() {
        return isSignalled() ? "Stopped by a signal" : "Stopped at the time limit";
    }

    @Override
    public void close() {
        written.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            signal.countDown();
        }
    }
}
