package org.kisiwa.solver;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Threads that share out a batch. Results come back in order, so their number never changes an answer. */
public final class Workers implements AutoCloseable {
    private final int threads;
    private final ExecutorService helpers;

    public Workers(int threads) {
        this.threads = threads;
        helpers = Executors.newFixedThreadPool(Math.max(1, threads - 1), daemons("kisiwa-worker"));
    }

    public int threads() {
        return threads;
    }

    public static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** Makes threads that do not keep the program alive. */
    public static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Applies {@code job} to every item. The calling thread works too. */
    public <T, R> List<R> map(List<T> items, Function<T, R> job) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        AtomicInteger next = new AtomicInteger();
        Runnable share = () -> {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                results.set(i, job.apply(items.get(i)));
            }
        };
        List<CompletableFuture<Void>> others = IntStream.range(1, Math.min(threads, items.size()))
                .mapToObj(helper -> CompletableFuture.runAsync(share, helpers))
                .toList();
        share.run();
        others.forEach(CompletableFuture::join);
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    @Override
    public void close() {
        helpers.shutdown();
    }
}
