package org.kisiwa.study;

import java.util.ArrayList;
import java.util.List;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.Costs;
import org.kisiwa.model.Finance;
import org.kisiwa.model.FinanceInputs;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.Input;
import org.kisiwa.model.Result;
import org.kisiwa.model.Settings;
import org.kisiwa.sizing.Evaluator;
import org.kisiwa.text.InputException;

/** A row of a study with its figures. */
public record Outcome(Study.Row row, Result result, List<String> warnings) {
    public Outcome {
        warnings = List.copyOf(warnings);
    }

    /** Simulates every row. */
    public static List<Outcome> of(Study study) {
        return of(study, List.of(), (done, text) -> {});
    }

    /** As a study grows, the rows that {@code earlier} holds in the same place are not simulated again. */
    public static List<Outcome> of(Study study, List<Outcome> earlier, Watcher watcher) {
        List<Outcome> outcomes = new ArrayList<>();
        Evaluator evaluator = null;
        for (Study.Row row : study.rows()) {
            if (outcomes.size() < earlier.size()
                    && earlier.get(outcomes.size()).row.equals(row)) {
                outcomes.add(earlier.get(outcomes.size()));
                continue;
            }
            watcher.progress((double) outcomes.size() / study.rows().size(), () -> "simulating each row");
            try {
                evaluator = evaluator == null ? new Evaluator(row.scenario()) : evaluator.next(row.scenario());
            } catch (InputException e) {
                throw new InputException("In \"" + row.scenario().name() + "\": " + e.getMessage(), e);
            }
            Analysis analysis = evaluator.analyse();
            outcomes.add(new Outcome(row, analysis.result(), warningsOn(analysis, study)));
        }
        return outcomes;
    }

    /** In a comparison with gas, the scenario's own fuel price is that of diesel, so the advice must name the quote. */
    private static List<String> warningsOn(Analysis row, Study study) {
        String ownPrice = GeneratorInputs.wholesaleGasNotice(GeneratorInputs.FUEL_PRICE);
        return row.warnings().stream()
                .map(warning -> warning.equals(ownPrice) ? Verdicts.gasNotice(study) : warning)
                .toList();
    }

    /** The same design under the present weights, grid prices and the like, whose change does not put a study out of date. */
    public Outcome under(Settings present) {
        Settings settings = Pareto.weighted(row.scenario(), present).settings();
        for (Input<?> input : FinanceInputs.GRID_ALTERNATIVE) {
            settings = settings.copy(input, present);
        }
        Costs costs = new Costs(
                result.costs().parts(), Finance.of(settings), result.costs().ledger());
        return new Outcome(
                row,
                new Result(
                        settings,
                        result.plant(),
                        result.design(),
                        result.totals(),
                        costs,
                        result.baseline(),
                        result.years()),
                warnings);
    }

    public String label() {
        return row.scenario().name();
    }

    /** Whether it could be chosen: feasible, and no mere yardstick. */
    public boolean isCandidate() {
        return !row.reference() && result.isFeasible();
    }

    /** The paper's overall measure of a solver: its time times its objective. */
    public double overall() {
        return row.stats().seconds() * result.objective();
    }
}
