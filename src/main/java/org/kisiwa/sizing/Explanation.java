package org.kisiwa.sizing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.Result;
import org.kisiwa.model.Step;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;

/** Reads a simulated year for the engineer: what happened in a step and why, and where to look first. */
public final class Explanation {
    /** Less than this is rounding. */
    public static final double TRACE_KW = 1e-6;

    private Explanation() {}

    public static String of(Step step, Result result) {
        if (step.shortfall() == Step.Shortfall.NONE) {
            return withoutShortfall(step, result);
        }
        String cause = cause(step.shortfall(), result);
        double ratedKw = result.design().generatorKw();
        if (step.unmetKw() > TRACE_KW) {
            return "Load was lost: " + cause
                    + (ratedKw > 0 && step.generatorKw() == 0
                            ? ", and these are the generator's quiet hours."
                            : ratedKw > 0
                                    ? ", and the generator was at its full " + Numbers.readable(ratedKw) + " kW."
                                    : ", and there is no generator.");
        }
        boolean idling = step.generatorKw() <= result.plant().generator().minLoadFraction() * ratedKw;
        return "The generator ran: " + cause + (idling ? ". It cannot run below its minimum load." : ".");
    }

    private static String withoutShortfall(Step step, Result result) {
        if (step.dumpedKw() <= TRACE_KW) {
            return step.dischargeKw() > TRACE_KW
                    ? "The battery made up what sun and wind lacked."
                    : "Sun and wind carried the load.";
        }
        double capacityKwh = result.design().batteryKwh();
        boolean atLimit = step.chargeKw() >= result.plant().battery().powerKw(capacityKwh) - TRACE_KW;
        return "Energy was dumped: "
                + (capacityKwh == 0
                        ? "there is no battery."
                        : atLimit ? "the battery could charge no faster." : "the battery was full.");
    }

    private static String cause(Step.Shortfall shortfall, Result result) {
        return switch (shortfall) {
            case CONVERTER ->
                "the converter was at its limit of "
                        + Numbers.readable(result.plant().converter().ratedKw()) + " kW";
            case BATTERY_POWER ->
                "the battery was at its power limit of "
                        + Numbers.readable(
                                result.plant().battery().powerKw(result.design().batteryKwh())) + " kW";
            case BATTERY_EMPTY -> "sun and wind fell short and the battery had too little charge left";
            case RESERVE -> "the operating reserve called for it";
            case SET_POINT -> "it was charging the battery up to the set-point";
            case MIN_RUN_TIME -> "its minimum run time was not over";
            case NO_BATTERY, NONE -> "sun and wind fell short and there is no battery";
        };
    }

    /** The first day of the worst run of days: most load lost, then most generator energy, then the emptiest battery. */
    public static int worstStartDay(Analysis analysis, int days) {
        int perDay = analysis.steps().size() / ModelYear.DAYS;
        Function<ToDoubleFunction<Step>, Comparator<Integer>> by = flow -> {
            double[] values = analysis.series(flow).toArray();
            return Comparator.comparingLong(day -> Math.round(1e3
                    * Arrays.stream(values, day * perDay, (day + days) * perDay).sum()));
        };
        return IntStream.rangeClosed(0, ModelYear.DAYS - days)
                .boxed()
                .max(by.apply(Step::unmetKw)
                        .thenComparing(by.apply(Step::generatorKw))
                        .thenComparing(by.apply(Step::storedKwh).reversed()))
                .orElse(0);
    }
}
