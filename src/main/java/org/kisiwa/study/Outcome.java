package org.kisiwa.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kisiwa.cost.Costs;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.Finance;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** A row of a study with its figures. */
public record Outcome(Study.Row row, Result result, List<Message> warnings) {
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
            int index = outcomes.size();
            if (index < earlier.size() && earlier.get(index).row.equals(row)) {
                outcomes.add(earlier.get(index));
                continue;
            }
            watcher.progress((double) index / study.rows().size(), () -> Message.of("compare.simulating"));
            try {
                evaluator = evaluator == null ? new Evaluator(row.scenario()) : evaluator.next(row.scenario());
            } catch (InputException e) {
                throw e.in(Message.of("compare.inRow", Text.name(row.scenario().name())));
            }
            Analysis analysis = evaluator.analyse();
            outcomes.add(new Outcome(row, analysis.result(), warningsOn(analysis, study)));
        }
        return outcomes;
    }

    /** In a comparison with gas, the scenario's own fuel price is that of diesel, so the advice must name the quote. */
    private static List<Message> warningsOn(Analysis row, Study study) {
        Message ownPrice = BackupGenerator.wholesaleGasNotice(Equipment.GENERATOR.fuelPrice);
        return row.warnings().stream()
                .map(warning -> warning.equals(ownPrice) ? Verdicts.gasNotice(study) : warning)
                .toList();
    }

    /** The same design under the present weights, grid prices and the like, whose change does not put a study out of date. */
    public Outcome under(Settings present) {
        Settings settings = Pareto.weighted(row.scenario(), present).settings();

        for (Input<?> input : Inputs.in(InputSection.GRID)) {
            settings = settings.copy(input, present);
        }
        Costs before = result.costs();
        Costs costs = new Costs(before.ledger(), Finance.of(settings), before.npc());
        Result repriced = new Result(
                settings,
                result.village(),
                result.plant(),
                result.design(),
                result.totals(),
                costs,
                result.baseline(),
                result.years());
        return new Outcome(row, repriced, warnings);
    }

    public String label() {
        return row.scenario().name();
    }

    public Settings settings() {
        return result.settings();
    }

    /** One figure of each row. */
    public static Series series(List<Outcome> rows, ToDoubleFunction<Result> figure) {
        return Series.of(rows.stream().map(Outcome::result).mapToDouble(figure).toArray());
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
