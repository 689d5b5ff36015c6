package org.kisiwa.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.evaluation.Futures;
import org.kisiwa.plant.Design;
import org.kisiwa.result.ReliabilityLimits;
import org.kisiwa.result.Result;
import org.kisiwa.solver.Workers;

/**
 * One design's passage through a set of futures.
 *
 * @param hardestFirst those that it met, which are all unless it failed early
 */
record Trial(List<Trial.Future> hardestFirst) {
    /** The futures of one batch, at hourly steps. Each holds its own year, so shorter steps allow fewer. */
    private static final int FUTURES_PER_BATCH = 48;

    /** How the design fared in one future. Its demand orders the futures in which nothing went unserved. */
    record Future(long seed, double strain, double demandKwh) {
        boolean isMissed() {
            return ReliabilityLimits.excess(strain) > 0;
        }
    }

    /**
     * Stops once the design has missed its limits in more than {@code mostMisses} futures.
     *
     * @param progress is told the share of the futures that is done
     */
    static Trial of(
            Evaluator planned,
            Design design,
            List<Long> seeds,
            int mostMisses,
            Workers workers,
            DoubleConsumer progress) {
        List<List<Long>> batches = batches(
                seeds, (int) Math.round(FUTURES_PER_BATCH * planned.year().stepH()));
        List<Future> met = new ArrayList<>();
        for (int first = 0; first < batches.size() && misses(met) <= mostMisses; first += workers.threads()) {
            progress.accept((double) first / batches.size());
            List<List<Long>> together = batches.subList(first, Math.min(batches.size(), first + workers.threads()));
            for (List<Future> batch : workers.map(together, each -> meet(planned, design, each))) {
                // More threads run further ahead, which must not change the answer.
                if (misses(met) <= mostMisses) {
                    met.addAll(batch);
                }
            }
        }
        met.sort(Comparator.comparingDouble(Future::strain)
                .thenComparingDouble(Future::demandKwh)
                .reversed());
        return new Trial(List.copyOf(met));
    }

    private static List<List<Long>> batches(List<Long> seeds, int size) {
        return IntStream.iterate(0, from -> from < seeds.size(), from -> from + size)
                .mapToObj(from -> seeds.subList(from, Math.min(seeds.size(), from + size)))
                .toList();
    }

    private static List<Future> meet(Evaluator planned, Design design, List<Long> seeds) {
        List<Evaluator> futures =
                seeds.stream().map(seed -> Futures.draw(planned, seed)).toList();
        List<Result> results = Evaluator.evaluateEach(futures, Collections.nCopies(seeds.size(), design));
        return IntStream.range(0, seeds.size())
                .mapToObj(i -> new Future(
                        seeds.get(i),
                        results.get(i).strain(),
                        results.get(i).totals().demandKwh()))
                .toList();
    }

    private static int misses(List<Future> futures) {
        return (int) futures.stream().filter(Future::isMissed).count();
    }

    int misses() {
        return misses(hardestFirst);
    }

    /** The place of the future that this share of them is harder than. */
    int placeOf(double harderShare) {
        return (int) (harderShare * hardestFirst.size() + 1e-9);
    }
}
