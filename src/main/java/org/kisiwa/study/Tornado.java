package org.kisiwa.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.Fact;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/**
 * What moves one design's cost of energy, when each input in turn is a fifth lower and a fifth higher.
 *
 * @param swings of every input that moves it or the unmet load, the largest first
 */
public record Tornado(Result base, List<Swing> swings) {
    public static final double CHANGE = 0.2;

    /** A change in the share of unmet load that is smaller than this would not show in its digits. */
    private static final double NOTABLE_DPSP = 0.0005;

    /** Prices and other estimates are found among the declarations, so that none can be forgotten. */
    private static final List<NumberInput> INPUTS = Inputs.ALL.stream()
            .filter(input -> input instanceof NumberInput && !input.is(Fact.BEYOND_SIZING))
            .map(NumberInput.class::cast)
            .filter(input -> input.unit().isMoney() || input.is(Fact.ESTIMATE))
            .toList();

    /** The design with one input lower and higher. */
    public record Swing(NumberInput input, Result lower, Result higher) {
        double reach(Result base) {
            return Math.max(Math.abs(lower.lcoe() - base.lcoe()), Math.abs(higher.lcoe() - base.lcoe()));
        }

        public boolean movesUnmetLoad() {
            return Math.abs(lower.worstDpsp() - higher.worstDpsp()) > NOTABLE_DPSP;
        }
    }

    public static Tornado of(Scenario scenario) {
        Evaluator own = new Evaluator(scenario);
        Scenario pinned = own.pinned();
        Result base = own.evaluate(own.design());
        BiFunction<NumberInput, Double, Result> varied = (input, factor) -> {
            Scenario changed = pinned.with(input, scaled(input, factor, pinned.settings()));
            return changed.equals(pinned) ? base : own.next(changed).evaluate(base.design());
        };
        List<Swing> swings = INPUTS.stream()
                .map(input -> new Swing(input, varied.apply(input, 1 - CHANGE), varied.apply(input, 1 + CHANGE)))
                .filter(swing -> swing.reach(base) > 1e-9 || swing.movesUnmetLoad())
                .sorted(Comparator.comparingDouble(swing -> -swing.reach(base)))
                .toList();
        return new Tornado(base, swings);
    }

    private static double scaled(NumberInput input, double factor, Settings settings) {
        double value = factor * settings.get(input);
        // A project cannot end before its second stage begins.
        boolean boundByStage = input.equals(FinanceInputs.YEARS) && Horizon.isStaged(settings);
        double least = boundByStage ? settings.get(LifetimeInputs.STAGE_YEAR) : Double.NEGATIVE_INFINITY;
        return input.range().nearest(Math.max(least, input.range().whole() ? Math.rint(value) : value));
    }

    /** The largest swings, and any other that moves the unmet load. */
    public List<Swing> leading(int count) {
        return swings.stream()
                .filter(swing -> swings.indexOf(swing) < count || swing.movesUnmetLoad())
                .toList();
    }

    /** Names each change that the design cannot take. Its cost is per kWh served, so it may even look like a saving. */
    public List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        for (Swing swing : swings) {
            noteOn(swing.input(), false, swing.lower()).ifPresent(notes::add);
            noteOn(swing.input(), true, swing.higher()).ifPresent(notes::add);
        }
        return notes;
    }

    private Optional<Message> noteOn(NumberInput input, boolean higher, Result varied) {
        if (varied.worstDpsp() - base.worstDpsp() <= NOTABLE_DPSP) {
            return Optional.empty();
        }
        Text before = Metric.WORST_DPSP.format(base);
        Text after = Metric.WORST_DPSP.format(varied);
        Text shortfalls = varied.shortfalls().describe();
        boolean looksCheaper = varied.lcoe() < base.lcoe() && varied.excessDpsp() > 0;
        Message note = Message.warning(
                higher ? "sweep.tornado.higher" : "sweep.tornado.lower", input, before, after, shortfalls);
        return Optional.of(note.followedBy(Message.of("sweep.tornado.noSaving").onlyIf(looksCheaper)));
    }
}
