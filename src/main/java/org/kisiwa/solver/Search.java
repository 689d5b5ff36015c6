package org.kisiwa.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kisiwa.time.Series;

/**
 * What a solver works on. It moves points to allowed values, scores them a whole batch at a time, never scores one
 * twice, remembers the best and reports progress.
 */
public final class Search {
    private static final int LINE_INTERVALS = 16;
    private static final int LINE_ROUNDS = 4;

    private final List<Axis> axes;
    private final Function<List<Series>, List<Score>> objective;
    private final Monitor monitor;
    private final Map<Series, Score> known = new LinkedHashMap<>();
    private @Nullable Candidate best;
    private double done;
    private int evaluations;

    public Search(List<Axis> axes, Function<List<Series>, List<Score>> objective, Monitor monitor) {
        this.axes = List.copyOf(axes);
        this.objective = objective;
        this.monitor = monitor;
    }

    public List<Axis> axes() {
        return axes;
    }

    /** The allowed point nearest to a position. */
    static Series snap(List<Axis> axes, double[] position) {
        return Series.generate(axes.size(), i -> axes.get(i).snap(position[i]));
    }

    public List<Candidate> score(List<double[]> positions) {
        List<Series> points =
                positions.stream().map(position -> snap(axes, position)).toList();
        scoreAfresh(
                points.stream()
                        .filter(point -> !known.containsKey(point))
                        .distinct()
                        .toList(),
                candidate -> known.put(candidate.point(), candidate.score()));
        return points.stream()
                .map(point -> new Candidate(point, Objects.requireNonNull(known.get(point))))
                .toList();
    }

    /** Searches the line through a position along one axis, on a grid that closes in on its best point. */
    public void alongAxis(double[] through, int axis) {
        double centre = axes.get(axis).min() + axes.get(axis).span() / 2;
        double spacing = axes.get(axis).span() / LINE_INTERVALS;
        for (int round = 0; round < LINE_ROUNDS; round++) {
            List<double[]> line = new ArrayList<>();
            for (int i = -LINE_INTERVALS / 2; i <= LINE_INTERVALS / 2; i++) {
                double[] position = through.clone();
                position[axis] = centre + i * spacing;
                line.add(position);
            }
            centre = score(line).stream()
                    .reduce((one, other) -> other.beats(one) ? other : one)
                    .orElseThrow()
                    .point()
                    .get(axis);
            spacing *= 2.0 / LINE_INTERVALS;
        }
    }

    /** The best points so far, the best first. */
    public List<Candidate> leaders(int count) {
        return known.entrySet().stream()
                .map(entry -> new Candidate(entry.getKey(), entry.getValue()))
                .sorted(Candidate.BEST_FIRST)
                .limit(count)
                .toList();
    }

    boolean knows(Series point) {
        return known.containsKey(point);
    }

    /** Scores allowed points without keeping them, for a solver that meets each once and millions in all. */
    void scoreOnce(List<Series> points) {
        scoreAfresh(points.stream().filter(point -> !known.containsKey(point)).toList(), candidate -> {});
    }

    private void scoreAfresh(List<Series> points, Consumer<Candidate> keep) {
        List<Score> scores = objective.apply(points);
        for (int i = 0; i < points.size(); i++) {
            Candidate candidate = new Candidate(points.get(i), scores.get(i));
            keep.accept(candidate);
            if (best == null || candidate.beats(best)) {
                best = candidate;
            }
        }
        evaluations += points.size();
        monitor.report(new Monitor.Progress(done, evaluations, best().score()));
    }

    /** Scores positions in the unit cube, which stands for the whole box. */
    List<Candidate> scoreUnit(List<double[]> positions) {
        return score(positions.stream()
                .map(unit -> IntStream.range(0, unit.length)
                        .mapToDouble(
                                i -> axes.get(i).min() + unit[i] * axes.get(i).span())
                        .toArray())
                .toList());
    }

    double[] toUnit(Candidate candidate) {
        return IntStream.range(0, axes.size())
                .mapToDouble(i -> (candidate.point().get(i) - axes.get(i).min())
                        / axes.get(i).span())
                .toArray();
    }

    /** Tells how much of its work the solver has done, from 0 to 1. */
    void reached(double share) {
        done = share;
    }

    /** The number of different points that were scored. */
    public int evaluations() {
        return evaluations;
    }

    public Candidate best() {
        return Objects.requireNonNull(best, "nothing has been scored");
    }
}
