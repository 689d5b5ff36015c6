package org.kisiwa.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** A pattern search: tries every neighbour on a mesh, diagonals too, and halves the mesh when none is better. */
final class LocalSearch {
    /** The finest mesh on an axis that takes any value, as a share of its span. */
    static final double FINEST = 1e-5;

    private static final int MAX_POLLS = 80;

    private final Search search;
    private final double finestShare;
    private Candidate current;
    private double meshShare;

    /** The mesh is a share of each axis's span. */
    LocalSearch(Search search, Candidate start, double meshShare, double finestShare) {
        this.search = search;
        this.meshShare = meshShare;
        this.finestShare = finestShare;
        current = start;
    }

    /** Refines the best point so far. */
    static void finish(Search search, double meshShare) {
        runTogether(List.of(new LocalSearch(search, search.best(), meshShare, FINEST)), search::score);
    }

    /** Runs searches side by side. {@code scoreAhead} gets the next points of them all as one batch, and must remember their scores. */
    static void runTogether(List<LocalSearch> searches, Consumer<List<double[]>> scoreAhead) {
        List<LocalSearch> active = new ArrayList<>(searches);
        for (int poll = 0; poll < MAX_POLLS && !active.isEmpty(); poll++) {
            scoreAhead.accept(
                    active.stream().flatMap(each -> each.neighbours().stream()).toList());
            active.forEach(LocalSearch::poll);
            active.removeIf(each -> each.meshShare < each.finestShare);
        }
    }

    private void poll() {
        Candidate next = Collections.min(search.score(neighbours()), Candidate.BEST_FIRST);
        if (next.beats(current)) {
            current = next;
        } else {
            meshShare /= 2;
        }
    }

    private List<double[]> neighbours() {
        List<Axis> axes = search.axes();
        List<double[]> points = new ArrayList<>();
        for (int code = 0; code < Math.pow(3, axes.size()); code++) {
            double[] point = current.point().toArray();
            int digits = code;
            for (int i = 0; i < point.length; i++) {
                point[i] += (digits % 3 - 1)
                        * Math.max(axes.get(i).step(), meshShare * axes.get(i).span());
                digits /= 3;
            }
            points.add(point);
        }
        return points;
    }
}
