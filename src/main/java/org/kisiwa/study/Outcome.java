package org.kisiwa.study;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.time.Series;

/** A row of a study with its figures. */
public record Outcome(Study.Row row, Result result, List<Message> warnings) {
    /** Each row may hold a year of its own, so a batch is kept small. */
    private static final int ROWS_PER_BATCH = 48;

    public Outcome {
        warnings = List.copyOf(warnings);
    }

    /** Simulates every row. */
    public static List<Outcome> of(Study study) {
        return of(study, List.of(), (done, text) -> {});
    }

    /** As a study grows, the rows that {@code earlier} holds in the same place are not simulated again. */
    public static List<Outcome> of(Study study, List<Outcome> earlier, Watcher watcher) {
        List<Study.Row> rows = study.rows();
        Outcome[] outcomes = new Outcome[rows.size()];
        Map<Integer, Evaluator> waiting = new LinkedHashMap<>();
        Evaluator evaluator = null;
        for (int index = 0; index < rows.size(); index++) {
            if (index < earlier.size() && earlier.get(index).row.equals(rows.get(index))) {
                outcomes[index] = earlier.get(index);
            } else {
                evaluator = evaluatorOf(rows.get(index), evaluator);
                waiting.put(index, evaluator);
            }
            if (waiting.size() == ROWS_PER_BATCH || index == rows.size() - 1) {
                Iterator<Result> results =
                        Evaluator.evaluateOwn(List.copyOf(waiting.values())).iterator();
                waiting.forEach((place, each) -> {
                    watcher.progress((double) place / rows.size(), () -> Message.of("compare.simulating"));
                    outcomes[place] = of(rows.get(place), each.analyse(Optional.of(results.next())), study);
                });
                waiting.clear();
            }
        }
        return List.of(outcomes);
    }

    private static Evaluator evaluatorOf(Study.Row row, @Nullable Evaluator before) {
        try {
            return before == null ? new Evaluator(row.scenario()) : before.next(row.scenario());
        } catch (InputException e) {
            throw e.in(Message.of("compare.inRow", row.scenario().name()));
        }
    }

    private static Outcome of(Study.Row row, Analysis analysis, Study study) {
        return new Outcome(
                row,
                analysis.result(),
                warningsOn(analysis.withLeadingWarnings(row.stats().warnings(analysis.settings())), study));
    }

    /** In a comparison with gas, the scenario's own fuel price is that of diesel, so the advice must name the quote. */
    private static List<Message> warningsOn(Analysis row, Study study) {
        Message ownPrice = BackupGenerator.wholesaleGasNotice(Equipment.GENERATOR.fuelPrice);
        Stream<Message> own =
                row.warnings().stream().map(warning -> warning.equals(ownPrice) ? Verdicts.gasNotice(study) : warning);
        boolean skipsConfidence = study.kind() == Study.Kind.PARETO
                && row.settings().get(SearchInputs.CONFIDENCE).isPresent();
        Message planOnly =
                Message.warning("confidence.notOnFront", row.settings().display(SearchInputs.CONFIDENCE));
        return Stream.concat(Stream.of(planOnly).filter(any -> skipsConfidence), own)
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

    /** Whether it keeps every limit, the confidence of its search among them. */
    public boolean isFeasible() {
        return result.isFeasible() && !row.stats().missesConfidence();
    }

    /** Whether it could be chosen: feasible, and no mere yardstick. */
    public boolean isCandidate() {
        return !row.reference() && isFeasible();
    }

    /** The paper's overall measure of a solver: its time times its objective. */
    public double overall() {
        return row.stats().seconds() * result.objective();
    }
}
