package org.kisiwa.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.Fact;
import org.kisiwa.input.Input;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/**
 * What moves one figure of a design, when each input in turn is a fifth lower and a fifth higher.
 *
 * @param swings of every input that moves it or the unmet load, the largest first
 */
public record Tornado(Result base, Metric figure, List<Swing> swings) {
    public static final double CHANGE = 0.2;

    /** The figures for which it can be drawn. */
    public static final List<Metric> FIGURES =
            List.of(Metric.LCOE, Metric.PROJECT_LCOE, Metric.EQUITY_IRR, Metric.MIN_DSCR);

    /** A change in the share of unmet load that is smaller than this would not show in its digits. */
    private static final double NOTABLE_DPSP = 0.0005;

    /** Prices and other estimates are found among the declarations, so that none can be forgotten. */
    private static final List<Numeric<?>> INPUTS = Inputs.ALL.stream()
            .filter(input -> input instanceof NumberInput || input.equals(BusinessInputs.TARIFF_PER_KWH))
            .filter(input -> !input.is(Fact.BEYOND_SIZING) || Inputs.OF_ACCOUNTS.contains(input))
            .<Numeric<?>>map(input -> (Numeric<?>) input)
            .filter(input -> input.unit().isMoney() || input.is(Fact.ESTIMATE))
            .toList();

    /** The design with one input lower and higher. */
    public record Swing(Numeric<?> input, Result lower, Result higher) {

        /** A change that takes the figure away altogether is the largest of all. */
        double reach(Metric figure, double now) {
            double reach = Math.max(Math.abs(figure.of(lower) - now), Math.abs(figure.of(higher) - now));
            return Double.isNaN(reach) && !Double.isNaN(now) ? Double.MAX_VALUE : reach;
        }

        /** The input's name, with the values that it took if a limit kept it from moving by a fifth. */
        public Text name(Result base) {
            boolean cutShort = input instanceof NumberInput number
                    && Stream.of(lower, higher)
                            .anyMatch(varied -> Math.abs(varied.settings().get(number)
                                            - base.settings().get(number))
                                    < 0.75 * CHANGE * Math.abs(base.settings().get(number)));
            return cutShort
                    ? Message.of(
                            "sweep.tornado.cutShort",
                            input.fullLabel(),
                            lower.settings().display(input),
                            higher.settings().display(input))
                    : input.fullLabel();
        }

        public boolean movesUnmetLoad() {
            return Math.abs(lower.worstDpsp() - higher.worstDpsp()) > NOTABLE_DPSP;
        }
    }

    public static Tornado of(Scenario scenario) {
        return of(scenario, Metric.LCOE);
    }

    public static Tornado of(Scenario scenario, Metric figure) {
        return of(scenario, List.of(figure)).get(0);
    }

    /** One for each figure, all from the same simulations. */
    public static List<Tornado> of(Scenario scenario, List<Metric> figures) {
        Evaluator own = new Evaluator(scenario);
        Result base = own.evaluate(own.design());
        figures.forEach(figure -> requireDefined(figure, base));
        List<Numeric<?>> inputs = INPUTS.stream()
                .filter(input -> figures.stream().anyMatch(figure -> canMove(input, figure)))
                .toList();
        List<Result> lower = varied(own, base, inputs, 1 - CHANGE);
        List<Result> higher = varied(own, base, inputs, 1 + CHANGE);
        List<Swing> swings = IntStream.range(0, inputs.size())
                .mapToObj(i -> new Swing(inputs.get(i), lower.get(i), higher.get(i)))
                .toList();
        return figures.stream().map(figure -> ranked(base, figure, swings)).toList();
    }

    private static void requireDefined(Metric figure, Result base) {
        if (figure != Metric.LCOE && Double.isNaN(figure.of(base))) {
            BusinessFigure same = Choice.parse(figure, List.of(BusinessFigure.values()), figure.key());
            throw InputException.of("sweep.tornado.noFigure", figure, same.remark(new BusinessCase(base)));
        }
    }

    private static boolean canMove(Numeric<?> input, Metric figure) {
        return figure != Metric.LCOE || !input.is(Fact.BEYOND_SIZING);
    }

    /** The design with each input in turn times a factor. Cases that differ only in money can run as one batch. */
    private static List<Result> varied(Evaluator own, Result base, List<Numeric<?>> inputs, double factor) {
        Scenario pinned = own.pinned();
        Accounts accounts = base.accounts().under(pinned.settings());
        Result[] results = new Result[inputs.size()];
        Map<Integer, Evaluator> ofMoney = new LinkedHashMap<>();
        for (int i = 0; i < results.length; i++) {
            Numeric<?> input = inputs.get(i);
            Scenario changed = pinned.withSettings(scaled(input, factor, accounts));
            if (changed.equals(pinned)) {
                results[i] = base;
            } else if (input.unit().isMoney() || input.is(Fact.BEYOND_SIZING)) {
                ofMoney.put(i, own.next(changed));
            } else {
                results[i] = own.next(changed).evaluate(base.design());
            }
        }
        Iterator<Result> batch = Evaluator.evaluateEach(
                        List.copyOf(ofMoney.values()), Collections.nCopies(ofMoney.size(), base.design()))
                .iterator();
        ofMoney.keySet().forEach(place -> results[place] = batch.next());
        return List.of(results);
    }

    private static Tornado ranked(Result base, Metric figure, List<Swing> all) {
        double now = figure.of(base);
        List<Swing> swings = all.stream()
                .filter(swing -> canMove(swing.input(), figure))
                .filter(swing -> swing.reach(figure, now) > 1e-9 || swing.movesUnmetLoad())
                .sorted(Comparator.comparingDouble(swing -> -swing.reach(figure, now)))
                .toList();
        return new Tornado(base, figure, swings);
    }

    /** The tariff takes those of the classes with it. */
    private static Settings scaled(Numeric<?> input, double factor, Accounts accounts) {
        Settings settings = accounts.settings();
        if (input.equals(BusinessInputs.TARIFF_PER_KWH)) {
            return accounts.hasTariff()
                    ? accounts.withMeanTariff(factor * accounts.clientele().meanTariff())
                            .settings()
                    : settings;
        }
        double value = factor * input.numberIn(settings).orElseThrow();
        double least = input.equals(FinanceInputs.YEARS) ? shortestLife(settings) : Double.NEGATIVE_INFINITY;
        return settings.withNumber(
                input, input.range().nearest(Math.max(least, input.range().whole() ? Math.rint(value) : value)));
    }

    /** A project cannot end before its second stage begins, or before its loan is repaid. */
    private static double shortestLife(Settings settings) {
        return Math.max(
                Horizon.isStaged(settings) ? settings.get(LifetimeInputs.STAGE_YEAR) : 1,
                FundingInputs.hasLoanTerm(settings) ? settings.get(FundingInputs.LOAN_YEARS) : 1);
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
            if (figure == Metric.EQUITY_IRR) {
                lostRate(swing.input(), false, swing.lower()).ifPresent(notes::add);
                lostRate(swing.input(), true, swing.higher()).ifPresent(notes::add);
            }
        }
        return notes;
    }

    private static Optional<Message> lostRate(Input<?> input, boolean higher, Result varied) {
        return Optional.of(varied.accounts().statement().equity())
                .filter(flows -> Double.isNaN(flows.internalRate()))
                .map(flows -> Message.warning(
                        higher ? "sweep.tornado.noRateHigher" : "sweep.tornado.noRateLower", input, flows.whyNoRate()));
    }

    private Optional<Message> noteOn(Input<?> input, boolean higher, Result varied) {
        if (varied.worstDpsp() - base.worstDpsp() <= NOTABLE_DPSP) {
            return Optional.empty();
        }
        Text before = Metric.WORST_DPSP.format(base);
        Text after = Metric.WORST_DPSP.format(varied);
        Text shortfalls = varied.shortfalls().describe();
        boolean looksCheaper = figure.unit().isMoney() && figure.of(varied) < figure.of(base) && !varied.isReliable();
        Message note = Message.warning(
                higher ? "sweep.tornado.higher" : "sweep.tornado.lower", input, before, after, shortfalls);
        return Optional.of(note.followedBy(Message.of("sweep.tornado.noSaving").onlyIf(looksCheaper)));
    }
}
