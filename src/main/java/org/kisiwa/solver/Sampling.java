package org.kisiwa.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Starting points that cover a search's box evenly. */
final class Sampling {
    private Sampling() {}

    /** So many scored starts for each axis. */
    static List<Candidate> starts(Search search, int startsPerAxis, long seed) {
        return search.score(spread(search.axes(), startsPerAxis * search.axes().size(), new Random(seed)));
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
