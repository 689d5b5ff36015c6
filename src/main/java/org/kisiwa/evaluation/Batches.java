package org.kisiwa.evaluation;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kisiwa.simulation.Simulator;
import org.kisiwa.solver.Workers;

/** Shares work out among threads in batches of the size that the simulator runs fastest. */
final class Batches {
    private Batches() {}

    /** Applies {@code job} to consecutive batches of the items, and joins its answers. Each item puts {@code casesPerItem} into the simulator at once. */
    static <T, R> List<R> map(List<T> items, int casesPerItem, Workers workers, Function<List<T>, List<R>> job) {
        int count = Math.min(items.size(), count(items.size() * casesPerItem, workers.threads()));
        List<List<T>> batches = IntStream.range(0, count)
                .mapToObj(i -> items.subList(i * items.size() / count, (i + 1) * items.size() / count))
                .toList();
        return workers.map(batches, job).stream().flatMap(List::stream).toList();
    }

    /** As few batches as keep every thread busy. A small batch is not divided, since its halves would each take nearly as long. */
    private static int count(int cases, int threads) {
        int busy = Math.max(1, Math.min(threads, cases / Simulator.SMALL_BATCH));
        return busy * (1 + (cases - 1) / (Simulator.LARGEST_BATCH * busy));
    }
}
