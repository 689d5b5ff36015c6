package org.kisiwa.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.SearchStats;
import org.kisiwa.text.Choice;

/**
 * A study as it is saved. Each row is a whole scenario, so its figures follow from one simulation and cannot go astray.
 *
 * @param basis the scenario that it was run on
 * @param options what was asked for, by name
 * @param complete false while it runs, and after it was cancelled
 */
public record Study(Kind kind, Scenario basis, Map<String, String> options, List<Row> rows, boolean complete) {
    /** A project keeps the latest study of each kind. */
    public enum Kind implements Choice {
        SYSTEM,
        TECHNOLOGY,
        STRATEGY,
        STAGES,
        SOLVER,
        SCENARIO,
        PINNED,
        PARETO,
        SWEEP
    }

    /**
     * One design of a study, labelled by its scenario's name.
     *
     * @param reference whether it is there as a yardstick, not as a candidate
     */
    public record Row(Scenario scenario, boolean reference, SearchStats stats) {
        /** A design that was given, and not searched for. */
        static Row given(Scenario design) {
            return new Row(design, false, SearchStats.NONE);
        }

        public static Row of(Optimum optimum, boolean reference) {
            return new Row(optimum.analysis().scenario(), reference, optimum.stats());
        }
    }

    public Study {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
        rows = List.copyOf(rows);
    }

    public static Study begin(Kind kind, Scenario basis, Map<String, String> options) {
        return new Study(kind, basis, options, List.of(), false);
    }

    public Study withRows(List<Row> newRows) {
        return new Study(kind, basis, options, newRows, complete);
    }

    Study withGiven(List<Scenario> designs) {
        return withRows(designs.stream().map(Row::given).toList());
    }

    public Study plus(Row row) {
        return withRows(Stream.concat(rows.stream(), Stream.of(row)).toList());
    }

    public Study completed() {
        return new Study(kind, basis, options, rows, true);
    }

    /** Whether any row had more than one design to choose from. */
    public boolean hasSearched() {
        return rows.stream().anyMatch(row -> row.stats().evaluations() > 1);
    }

    /** Whether it still holds for a scenario. */
    public boolean isCurrentFor(Scenario scenario) {
        return switch (kind) {
            case SCENARIO, PINNED -> true;
            // A front holds the best design for any weights.
            case PARETO -> FrontDesigns.holdFor(Pareto.weighted(basis, scenario.settings()), scenario);
            case SWEEP ->
                Sweep.of(this).hold()
                        ? basis.withName(scenario.name()).equals(scenario)
                        : basis.posesSameProblem(scenario);
            case TECHNOLOGY -> Comparison.hasSameRivals(basis, scenario);
            // The table that led to a choice still holds once its row has been taken.
            case SYSTEM ->
                basis.posesSameProblem(scenario)
                        || rows.stream().anyMatch(row -> row.scenario.posesSameProblem(scenario));
            case STRATEGY, STAGES, SOLVER -> basis.posesSameProblem(scenario);
        };
    }

    /** The same designs under a scenario's present tariff, loan and other terms, whose change does not put a study out of date. */
    public Study underTermsOf(Scenario scenario) {
        List<Input<?>> changed = Inputs.differences(basis.settings(), scenario.settings()).stream()
                .filter(Inputs.OF_ACCOUNTS::contains)
                .filter(input ->
                        kind != Kind.SWEEP || !Sweep.of(this).variedInputs().contains(input))
                .toList();
        if (changed.isEmpty() || kind == Kind.SCENARIO || kind == Kind.PINNED || !isCurrentFor(scenario)) {
            return this;
        }
        return map(each -> {
            Settings settings = each.settings();
            for (Input<?> input : changed) {
                settings = settings.copy(input, scenario.settings());
            }
            return each.withSettings(settings);
        });
    }

    /** Changes the basis and every row alike. */
    Study map(UnaryOperator<Scenario> change) {
        return new Study(
                kind,
                change.apply(basis),
                options,
                rows.stream()
                        .map(row -> new Row(change.apply(row.scenario), row.reference, row.stats))
                        .toList(),
                complete);
    }
}
