package org.kisiwa.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kisiwa.model.Series;

/**
 * What a solver works on. It moves points to allowed values, scores them a whole batch at a time, never scores one
 * twice, remembers the best and reports progress.
 */
public final class Search {
    private final List<Axis> axes;
    private final Function<List<Series>, List<Score>> objective;
    private final Monitor monitor;
    private final Map<Series, Score> known = new HashMap<>();
    private @Nullable Candidate best;
    private double done;

    public Search(List<Axis> axes, Function<List<Series>, List<Score>> objective, Monitor monitor) {
        this.axes = List.copyOf(axes);
        this.objective = objective;
        this.monitor = monitor;
    }

    public List<Axis> axes() {
        return axes;
    }

    public List<Candidate> score(List<double[]> positions) {
        List<Series> points = positions.stream()
                .map(position -> Series.generate(axes.size(), i -> axes.get(i).snap(position[i])))
                .toList();
        List<Series> fresh = points.stream()
                .filter(point -> !known.containsKey(point))
                .distinct()
                .toList();
        List<Score> scores = objective.apply(fresh);
        for (int i = 0; i < fresh.size(); i++) {
            known.put(fresh.get(i), scores.get(i));
            Candidate candidate = new Candidate(fresh.get(i), scores.get(i));
            if (best == null || candidate.beats(best)) {
                best = candidate;
            }
        }
        monitor.report(new Monitor.Progress(done, evaluations(), best().score()));
        return points.stream()
                .map(point -> new Candidate(point, Objects.requireNonNull(known.get(point))))
                .toList();
    }

    /** Tells how much of its work the solver has done, from 0 to 1. */
    void reached(double share) {
        done = share;
    }

    /** The number of different points that were scored. */
    public int evaluations() {
        return known.size();
    }

    public Candidate best() {
        return Objects.requireNonNull(best, "nothing has been scored");
    }
}
