package org.kisiwa.solver;

import java.util.List;
import java.util.stream.LongStream;
import org.kisiwa.time.Series;

/** Scores every point of a box whose axes all have steps. */
final class Exhaustive implements Solver {
    private static final int BATCH = 4096;

    @Override
    public void minimize(Search search, long seed) {
        List<Axis> axes = search.axes();
        long total = axes.stream().mapToLong(Axis::count).reduce(1, Math::multiplyExact);
        for (long from = 0; from < total; from += BATCH) {
            search.reached((double) from / (double) total);
            search.scoreOnce(LongStream.range(from, Math.min(total, from + BATCH))
                    .mapToObj(index -> pointAt(axes, index))
                    .toList());
        }
    }

    private static Series pointAt(List<Axis> axes, long index) {
        double[] point = new double[axes.size()];
        long rest = index;
        for (int i = point.length - 1; i >= 0; i--) {
            point[i] = axes.get(i).valueAt(rest % axes.get(i).count());
            rest /= axes.get(i).count();
        }
        return Series.of(point);
    }
}
