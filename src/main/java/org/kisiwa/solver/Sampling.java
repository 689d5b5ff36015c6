package org.kisiwa.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Starting points that cover a search's box evenly. */
final class Sampling {
    private Sampling() {}

    /** Runs a local search from each of so many scored starts for each axis. */
    static void fromEachStart(Search search, int startsPerAxis, long seed, Consumer<Candidate> descend) {
        List<Candidate> starts =
                search.score(spread(search.axes(), startsPerAxis * search.axes().size(), new Random(seed)));
        for (int i = 0; i < starts.size(); i++) {
            search.reached((double) i / starts.size());
            descend.accept(starts.get(i));
        }
    }

    /** Sobol points, moved together by a random offset so that each seed has its own. */
    static List<double[]> spread(List<Axis> axes, int count, Random random) {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(axes.size());
        double[] offset = random.doubles(axes.size()).toArray();
        List<double[]> points = new ArrayList<>();
        for (int n = 0; n < count; n++) {
            double[] point = sobol.nextVector();
            for (int i = 0; i < point.length; i++) {
                point[i] = axes.get(i).min()
                        + (point[i] + offset[i]) % 1 * axes.get(i).span();
            }
            points.add(point);
        }
        return points;
    }
}
