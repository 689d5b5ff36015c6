package org.kisiwa.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Nelder and Mead's local search. The objective is a staircase, so a method that needs gradients would not move. It is written out here
 * because a library's asks for one point at a time, and many must move side by side to fill a batch.
 */
final class Simplex {
    private static final int ITERATIONS_PER_AXIS = 40;
    private static final double SETTLED = 1e-6;

    /** Reflection, expansion, and contraction outside and inside, as steps from the centre away from the worst corner. */
    private static final double[] MOVES = {1, 2, 0.5, -0.5};

    @SuppressWarnings("ArrayRecordComponent") // corners are never compared or shared
    private record Corner(double[] unit, double value) {}

    private final Search search;
    private final List<Corner> corners = new ArrayList<>();

    /** Corners that are yet to be scored. */
    private List<double[]> pending = new ArrayList<>();

    private Simplex(Search search, double[] start, double size) {
        this.search = search;
        pending.add(start);
        for (int axis = 0; axis < start.length; axis++) {
            double[] corner = pending.get(axis).clone();
            corner[axis] += start[axis] > 0.5 ? -size : size;
            pending.add(corner);
        }
    }

    /** Descends from each of some positions in the unit cube, with a first simplex of the given size. */
    static void descend(Search search, List<double[]> starts, double size) {
        List<Simplex> active = new ArrayList<>(
                starts.stream().map(start -> new Simplex(search, start, size)).toList());
        int iterations = ITERATIONS_PER_AXIS * search.axes().size();
        for (int iteration = 0; iteration < iterations && !active.isEmpty(); iteration++) {
            search.reached((double) iteration / iterations);
            search.scoreUnit(active.stream()
                    .flatMap(simplex -> simplex.nextPoints().stream())
                    .toList());
            active.forEach(Simplex::move);
            active.removeIf(simplex -> simplex.pending.isEmpty()
                    && MathArrays.distance(
                                    simplex.corners.get(0).unit(),
                                    simplex.worst().unit())
                            < SETTLED);
        }
    }

    /** All four moves are tried at once, since a larger batch costs less than a second one. */
    private List<double[]> nextPoints() {
        if (!pending.isEmpty()) {
            return pending;
        }
        List<Corner> others = corners.subList(0, corners.size() - 1);
        double[] centre = IntStream.range(0, others.size())
                .mapToDouble(axis -> others.stream()
                                .mapToDouble(corner -> corner.unit()[axis])
                                .sum()
                        / others.size())
                .toArray();
        return Arrays.stream(MOVES)
                .mapToObj(step -> between(centre, worst().unit(), -step))
                .toList();
    }

    private void move() {
        List<Corner> tried = nextPoints().stream().map(this::corner).toList();
        if (pending.isEmpty()) {
            replaceWorst(tried.get(0), tried.get(1), tried.get(2), tried.get(3));
        } else {
            corners.addAll(tried);
            pending = List.of();
        }
        corners.sort(Comparator.comparingDouble(Corner::value));
    }

    private void replaceWorst(Corner reflected, Corner expanded, Corner outside, Corner inside) {
        Corner best = corners.get(0);
        Corner worst = corners.remove(corners.size() - 1);
        if (reflected.value() < worst().value()) {
            corners.add(
                    reflected.value() < best.value() && expanded.value() < reflected.value() ? expanded : reflected);
        } else if (reflected.value() < worst.value()
                ? outside.value() <= reflected.value()
                : inside.value() < worst.value()) {
            corners.add(reflected.value() < worst.value() ? outside : inside);
        } else {
            pending = Stream.concat(corners.stream().skip(1), Stream.of(worst))
                    .map(corner -> between(best.unit(), corner.unit(), 0.5))
                    .toList();
            corners.subList(1, corners.size()).clear();
        }
    }

    private Corner worst() {
        return corners.get(corners.size() - 1);
    }

    /** Outside the cube the wall's value holds, with a slope that leads back in. */
    private Corner corner(double[] unit) {
        double outside = Arrays.stream(unit)
                .map(x -> Math.max(0, Math.abs(x - 0.5) - 0.5))
                .sum();
        return new Corner(unit, search.scoreUnit(List.of(unit)).get(0).score().penalised() + 0.01 * outside);
    }

    private static double[] between(double[] from, double[] to, double share) {
        return IntStream.range(0, from.length)
                .mapToDouble(axis -> from[axis] + share * (to[axis] - from[axis]))
                .toArray();
    }
}
