package org.kisiwa.dayahead;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.kisiwa.data.Quantity;
import org.kisiwa.flow.Step;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.resource.Noise;
import org.kisiwa.simulation.Order;
import org.kisiwa.simulation.ScheduleReplay;
import org.kisiwa.time.Series;

/**
 * Plans the next 24 hours anew in every hour, from a forecast, and acts on the truth. The plan only ever tells the
 * generator to run; the battery keeps the balance, and the generator steps in whenever the forecast was too hopeful.
 *
 * @param error the deviation of the forecast of sun, wind and load from six hours ahead, as a share of the truth
 */
public record PredictiveControl(double error, long seed) {
    private static final int HORIZON = 24;
    private static final double FULL_ERROR_LEAD_H = 6;

    /** An error lasts for hours, as a misjudged cloud does. */
    private static final double PERSISTENCE = 0.85;

    /** A plan sheds no load: this price on a day's demand outweighs all else. */
    private static final double LOSS_PRICE = 100;

    /** {@code ahead} holds the same hours as the problem and 23 more. {@code progress} gets the share that is done. */
    public Schedule run(Problem period, SiteYear ahead, DoubleConsumer progress) {
        PlanningModel planning = period.planning();
        List<Series> errors = IntStream.rangeClosed(0, ahead.yields().size())
                .mapToObj(stream -> Series.of(new Noise(seed, 10 + stream).persistent(ahead.steps(), PERSISTENCE)))
                .toList();
        List<Step> steps = new ArrayList<>();
        ScheduleReplay plant = planning.replay(ahead, period.startKwh());
        boolean on = period.startsOn();
        for (int hour = 0; hour < period.hours().steps(); hour++) {
            progress.accept((double) hour / period.hours().steps());
            SiteYear forecast = forecast(ahead, errors, hour);
            double leastKw = plannedKw(new Problem(period.plan(), forecast, plant.storedKwh(), on, 0));
            Step step = plant.next(hour, planning.balance(ahead, hour, plant.storedKwh(), leastKw));
            steps.add(step);

            on = step.generatorKw() > 0;
        }
        return period.score(steps);
    }

    /** The first series of errors is the load's, and the others are the sources'. A river changes so slowly that tomorrow's flow is known. */
    private SiteYear forecast(SiteYear truth, List<Series> errors, int now) {
        List<Series> yields = IntStream.range(0, truth.yields().size())
                .mapToObj(source -> isRiver(source)
                        ? Series.generate(
                                HORIZON, lead -> truth.yields().get(source).get(now + lead))
                        : blurred(truth.yields().get(source), errors.get(1 + source), now))
                .toList();
        return new SiteYear(1, blurred(truth.loadKw(), errors.get(0), now), yields, Map.of());
    }

    private static boolean isRiver(int source) {
        return Components.SOURCES.get(source).resource.contains(Quantity.RIVER_FLOW);
    }

    private Series blurred(Series truth, Series errors, int now) {
        return Series.generate(HORIZON, lead -> {
            double deviation = error * Math.sqrt(Math.min(1, (lead + 1) / FULL_ERROR_LEAD_H));
            return truth.get(now + lead) * Math.max(0, 1 + deviation * errors.get(now + lead));
        });
    }

    private static double plannedKw(Problem outlook) {
        Schedule following = outlook.loadFollowing();
        if (following.generator().kwh() == 0) {
            return 0;
        }
        Problem problem = outlook.withEnd(following.endKwh());
        double unmetPrice = LOSS_PRICE / problem.hours().demandKwh();
        Problem.Prices prices =
                problem.pricesNear(following.generator().kwh(), following.sum(Step::dumpedKw), unmetPrice);
        List<List<Order>> plans =
                new Commitment(problem, prices, Double.POSITIVE_INFINITY, Commitment.Grain.COARSE).plans(1);
        return plans.isEmpty() ? 0 : plans.get(0).get(0).generatorKw();
    }
}
