package org.kisiwa.dayahead;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.kisiwa.data.Quantity;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.resource.Noise;
import org.kisiwa.resource.SiteYears;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** A hard or changed day, as in the paper's section 9. */
public enum Stress implements Choice {
    NONE(0),
    LOW_SUN(0.1),
    LOW_WIND(0.1),
    LOW_BOTH(0.1),
    PEAKY(0.3),
    SHIFTED(0.2),
    SHIFTED_CURTAILED(0.2);

    private static final double CURTAILED = 0.9;

    private final double usualStrength;

    Stress(double usualStrength) {
        this.usualStrength = usualStrength;
    }

    public double usualStrength() {
        return usualStrength;
    }

    public Text strengthLabel() {
        return switch (this) {
            case NONE -> Text.NONE;
            case LOW_SUN -> Message.of("dayAhead.sunLeft");
            case LOW_WIND -> Message.of("dayAhead.windLeft");
            case LOW_BOTH -> Message.of("dayAhead.bothLeft");
            case PEAKY -> Message.of("dayAhead.variation");
            case SHIFTED, SHIFTED_CURTAILED -> Message.of("dayAhead.shareMoved");
        };
    }

    public boolean weakensWeather() {
        return weakens(Quantity.SUN) || weakens(Quantity.WIND);
    }

    /** Whether it takes from the resource of a source. None takes from a river, which falls over weeks: its dry season is in the year already. */
    public boolean weakens(List<Quantity> resource) {
        return (resource.equals(Quantity.SUN) && (this == LOW_SUN || this == LOW_BOTH))
                || (resource.equals(Quantity.WIND) && (this == LOW_WIND || this == LOW_BOTH));
    }

    public boolean shifts() {
        return this == SHIFTED || this == SHIFTED_CURTAILED;
    }

    /** So many days from {@code firstDay}, under this stress. */
    public SiteYear days(Analysis analysis, int firstDay, int days, double strength, long seed) {
        SiteYear hours = weakened(analysis, strength).slice(24 * firstDay, 24 * days);
        if (this == PEAKY) {
            Noise noise = new Noise(seed + firstDay, 20);
            return hours.withLoad(hours.loadKw().map(kw -> kw * noise.factor(strength)));
        }
        return shifts()
                ? hours.withLoad(shifted(hours, analysis.result(), strength).times(this == SHIFTED ? 1 : CURTAILED))
                : hours;
    }

    /** The resource is scaled, not the output: a tenth of the wind turns no turbine. A ready-made yield is scaled as it is. */
    private SiteYear weakened(Analysis analysis, double left) {
        double sun = weakens(Quantity.SUN) ? left : 1;
        double wind = weakens(Quantity.WIND) ? left : 1;
        if (sun == 1 && wind == 1) {
            return analysis.year();
        }
        Scenario scenario = analysis.scenario();
        double sunScale = sun * scenario.settings().get(WeatherInputs.SOLAR_SCALE);
        double windScale = wind * scenario.settings().get(WeatherInputs.WIND_SCALE);
        SiteYear year = SiteYears.of(
                scenario.with(WeatherInputs.SOLAR_SCALE, sunScale).with(WeatherInputs.WIND_SCALE, windScale));
        Predicate<VariableSource> isReadyMade =
                source -> source.readyMadeIn(scenario.data()).isPresent();
        return year.withYields(
                source -> year.kwPerKw(source).times(weakens(source.resource) && isReadyMade.test(source) ? left : 1));
    }

    /** Within each day, a share of every hour's load goes to the hours with renewable output, as far as the converter and the AC sources have room there. */
    private static Series shifted(SiteYear hours, Result plan, double share) {
        PlanningModel planning = new PlanningModel(plan.plant(), plan.design());
        Series renewable = planning.renewableKw(hours);
        Series limitKw = Series.generate(
                hours.steps(),
                hour -> planning.converterKw + planning.hour(hours, hour).acKw());
        double[] load = hours.loadKw().toArray();
        for (int first = 0; first < load.length; first += 24) {
            int[] day = IntStream.range(first, first + 24).toArray();
            double[] taken =
                    Arrays.stream(day).mapToDouble(hour -> share * load[hour]).toArray();
            double toPlace = Arrays.stream(taken).sum();
            Arrays.stream(day).forEach(hour -> load[hour] *= 1 - share);
            for (int round = 0; round < 24 && toPlace > 1e-12; round++) {
                toPlace -= place(load, day, renewable, toPlace, limitKw);
            }
            double back = Numbers.share(toPlace, Arrays.stream(taken).sum());
            IntStream.range(0, 24).forEach(i -> load[day[i]] += back * taken[i]);
        }
        return Series.of(load);
    }

    /** Spreads energy over the hours that have room, by their renewable output, and returns how much found room. */
    private static double place(double[] load, int[] day, Series renewable, double kwh, Series limitKw) {
        int[] open = Arrays.stream(day)
                .filter(hour -> load[hour] < limitKw.get(hour) - 1e-12)
                .toArray();
        double total = Arrays.stream(open).mapToDouble(renewable::get).sum();
        double placed = 0;
        for (int hour : open) {
            double added = Math.min(limitKw.get(hour) - load[hour], kwh * Numbers.share(renewable.get(hour), total));
            load[hour] += added;
            placed += added;
        }
        return placed;
    }
}
