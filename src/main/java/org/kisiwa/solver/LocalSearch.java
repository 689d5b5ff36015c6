package org.kisiwa.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.kisiwa.time.Series;

/** A pattern search: tries every neighbour on a mesh, diagonals too, and halves the mesh when none is better. */
final class LocalSearch {
    /** The finest mesh on an axis that takes any value, as a share of its span. */
    private static final double FINEST = 1e-5;

    private static final int MAX_POLLS = 80;

    private LocalSearch() {}

    /** Starts with a mesh of {@code meshShare} of each axis's span. */
    static Candidate refine(Search search, Candidate start, double meshShare) {
        return refine(search, start, meshShare, FINEST);
    }

    static Candidate refine(Search search, Candidate start, double meshShare, double finestShare) {
        Candidate current = start;
        double mesh = meshShare;
        for (int poll = 0; poll < MAX_POLLS && mesh >= finestShare; poll++) {
            Candidate next = Collections.min(
                    search.score(neighbours(search.axes(), current.point(), mesh)), Candidate.BEST_FIRST);
            if (next.beats(current)) {
                current = next;
            } else {
                mesh /= 2;
            }
        }
        return current;
    }

    private static List<double[]> neighbours(List<Axis> axes, Series centre, double mesh) {
        List<double[]> points = new ArrayList<>();
        for (int code = 0; code < Math.pow(3, axes.size()); code++) {
            double[] point = centre.toArray();
            int digits = code;
            for (int i = 0; i < point.length; i++) {
                point[i] += (digits % 3 - 1)
                        * Math.max(axes.get(i).step(), mesh * axes.get(i).span());
                digits /= 3;
            }
            points.add(point);
        }
        return points;
    }
}
