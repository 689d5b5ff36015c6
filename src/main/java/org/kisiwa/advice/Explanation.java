package org.kisiwa.advice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kisiwa.flow.Step;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Generator;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;

/** Reads a simulated year for the engineer: what happened in a step and why, and where to look first. */
public final class Explanation {
    /** Less than this is rounding. */
    public static final double TRACE_KW = 1e-6;

    private Explanation() {}

    public static Message of(Step step, Result result) {
        return ofPlant(step, result).followedBy(whichRan(step, result), waiting(step.waiting()));
    }

    private static Message ofPlant(Step step, Result result) {
        if (step.shortfall() == Step.Shortfall.NONE) {
            return withoutShortfall(step, result);
        }
        Text cause = cause(step.shortfall(), result);
        double ratedKw = result.design().generatorKw();
        if (step.unmetKw() <= TRACE_KW) {
            double minKw = result.plant().minimumLoadKw(step, result.design());
            boolean byChoice = result.plant().rules().batteryFirst() && step.dischargeKw() > TRACE_KW;
            return Message.of("step.ran", cause)
                    .followedBy(Message.of(byChoice ? "step.batteryFirst" : "step.idling")
                            .onlyIf(step.generatorKw() <= minKw + TRACE_KW));
        }
        if (step.generatorKw() > 0) {
            return Message.of("step.lost.atRating", cause, ratedKw);
        }
        return Message.of(ratedKw > 0 ? "step.lost.quiet" : "step.lost.noGenerator", cause);
    }

    private static Text whichRan(Step step, Result result) {
        List<Component> sets =
                result.plant().running(step).stream().map(Generator::component).toList();
        return sets.isEmpty() || !result.design().hasFurtherGenerators() || step.unmetKw() > TRACE_KW
                ? Text.NONE
                : Message.of("step.cheapestSets", Text.and(sets));
    }

    private static Text waiting(Step.Waiting load) {
        return Text.sentences(
                Message.of("step.waiting.forced", load.forcedKw()).onlyIf(load.forcedKw() > TRACE_KW),
                Message.of("step.waiting.filled", load.filledKw()).onlyIf(load.filledKw() > TRACE_KW));
    }

    private static Message withoutShortfall(Step step, Result result) {
        if (step.dumpedKw() <= TRACE_KW) {
            return Message.of(step.dischargeKw() > TRACE_KW ? "step.battery" : "step.renewables");
        }
        double capacityKwh = result.design().batteryKwh();
        if (capacityKwh == 0) {
            return Message.of("step.dumped.noBattery");
        }
        double converterKw = result.plant().converter().ratedKw(result.design());
        if (step.buses().dumpedAcKw() > TRACE_KW && step.buses().rectifiedKw() >= converterKw - TRACE_KW) {
            return Message.of("step.dumped.converter", converterKw);
        }
        boolean atLimit = step.chargeKw() >= result.plant().battery().powerKw(capacityKwh) - TRACE_KW;
        return Message.of(atLimit ? "step.dumped.power" : "step.dumped.full");
    }

    private static Text cause(Step.Shortfall shortfall, Result result) {
        double converterKw = result.plant().converter().ratedKw(result.design());
        double batteryKw = result.plant().battery().powerKw(result.design().batteryKwh());
        return switch (shortfall) {
            case CONVERTER -> Message.of("step.cause.converter", converterKw);
            case BATTERY_POWER -> Message.of("step.cause.batteryPower", batteryKw);
            case BATTERY_EMPTY -> Message.of("step.cause.batteryEmpty");
            case RESERVE -> Message.of("step.cause.reserve");
            case SET_POINT -> Message.of("step.cause.setPoint");
            case MIN_RUN_TIME -> Message.of("step.cause.minRunTime");
            case NO_BATTERY, NONE -> Message.of("step.cause.noBattery");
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
