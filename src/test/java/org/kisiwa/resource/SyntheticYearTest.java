package org.kisiwa.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.project.Sample;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

class SyntheticYearTest {
    private static final Scenario TIMBILA = Fixtures.timbila("");

    private static Series hours(Scenario scenario, Quantity quantity) {
        Scenario plain = Fixtures.set(scenario, "weather.windScale=1 weather.shiftHours=0");
        SiteYear year =
                SiteYears.of(plain.data().has(Quantity.LOAD) ? plain : Loads.with(plain, Fixtures.hourly(hour -> 1)));
        return quantity == Quantity.LOAD
                ? year.loadKw()
                : year.weather(quantity).orElseThrow();
    }

    private static double lagOne(double[] values) {
        return new PearsonsCorrelation()
                .correlation(
                        Arrays.copyOfRange(values, 0, values.length - 1), Arrays.copyOfRange(values, 1, values.length));
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void monthlyMeansAreKept(Sample sample) {
        Scenario scenario = Fixtures.set(sample.open().current(), "weather.seed=77");
        scenario.data().sources().forEach((quantity, source) -> {
            if (source instanceof Source.Monthly monthly) {
                Series means = hours(scenario, quantity).monthlyMeans().times(quantity == Quantity.GHI ? 0.024 : 1);
                assertThat(means.toArray()).containsExactly(monthly.means().toArray(), within(1e-9));
            }
        });
    }

    @Test
    void aSeedMeansOneYear() {
        for (Quantity quantity : TIMBILA.data().sources().keySet()) {
            assertThat(hours(Fixtures.timbila(""), quantity)).isEqualTo(hours(TIMBILA, quantity));
            assertThat(hours(Fixtures.timbila("weather.seed=2 load.seed=2"), quantity))
                    .isNotEqualTo(hours(TIMBILA, quantity));
        }
    }

    @Test
    void theSunKeepsLocalTimeAndItsSpread() {
        Series ghi = hours(TIMBILA, Quantity.GHI);
        assertThat(ghi.centreHour()).isCloseTo(12 + 3 - 37.72 / 15, within(0.1));
        assertThat(ghi.averageDay().get(4) + ghi.averageDay().get(20)).isZero();
        assertThat(ghi.max()).isBetween(900.0, 1250.0);
        Series months = ghi.monthlyMeans();
        double[] days = IntStream.range(0, 365)
                .mapToDouble(
                        day -> ghi.stream().skip(24L * day).limit(24).sum() / 24 / months.get(ModelYear.monthOf(day)))
                .toArray();
        assertThat(new StandardDeviation().evaluate(days)).isCloseTo(0.22, within(0.02));
        assertThat(lagOne(days)).isCloseTo(0.37, within(0.15));
    }

    @Test
    void theWindHasTheMeasuredShape() {
        // Timbila's station: k 1.78 by moments (deviation 0.58 of the mean), lag-1 correlation 0.84, peak at 15.3 h.
        Series wind = hours(TIMBILA, Quantity.WIND_SPEED);
        assertThat(new StandardDeviation().evaluate(wind.toArray()) / wind.mean())
                .isCloseTo(0.58, within(0.03));
        assertThat(lagOne(wind.toArray())).isCloseTo(0.84, within(0.1));
        assertThat(wind.centreHour()).isCloseTo(15.3, within(0.4));
        assertThat(wind.averageDay().max() / wind.mean()).isCloseTo(1.42, within(0.07));
    }

    @Test
    void temperatureSwingsEachDay() {
        Series day = hours(TIMBILA, Quantity.TEMPERATURE).averageDay();
        assertThat(day.max() - day.min()).isCloseTo(10.7, within(0.15));
        assertThat(day.get(14)).isCloseTo(day.max(), within(1e-9));
    }

    @Test
    void theLoadKeepsWeekendsSeasonsAndEnergy() {
        Source.Profile profile = new Source.Profile(
                Series.constant(24, 10), Series.constant(24, 4), Series.generate(12, month -> month == 1 ? 2 : 1), "");
        Series steady = SyntheticLoad.year(profile, Fixtures.settings("load.dailyVariation=0 load.hourlyVariation=0"));
        // 1 January is a Monday, 6 January a Saturday, 1 February a Thursday.
        assertThat(new double[] {steady.get(0), steady.get(5 * 24), steady.get(31 * 24)})
                .containsExactly(new double[] {10, 4, 20}, within(1e-9));
        Series varied = SyntheticLoad.year(profile, Settings.DEFAULTS);
        assertThat(varied.sum()).isCloseTo(steady.sum(), within(1e-6));
        assertThat(varied.max()).isBetween(22.0, 26.0);
    }

    @Test
    void impossibleSunshineIsRefused() {
        assertThatThrownBy(() -> hours(Fixtures.timbila("site.latitude=65"), Quantity.GHI))
                .hasMessageContainingAll("Jan", "latitude");
    }
}
