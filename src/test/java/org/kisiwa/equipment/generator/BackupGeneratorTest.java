package org.kisiwa.equipment.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.cost.CostKind;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.resource.Loads;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Wording;

class BackupGeneratorTest {
    private static final String ALONE = "search.sizePv=false search.sizeBattery=false ";

    private static Scenario flat(double kw, String assignments) {
        return Loads.with(Fixtures.squareSite(ALONE + assignments), Fixtures.hourly(hour -> kw));
    }

    private static List<Double> hours(Result result) {
        return result.totals().generators().stream().map(GeneratorUsage::hours).toList();
    }

    @Test
    void eachInstanceFollowsItsOwnType() {
        BackupGenerator second = Equipment.GENERATORS.get(1);
        Settings settings = Settings.DEFAULTS.with(second.type, GeneratorType.MICROTURBINE);
        assertThat(Wording.LABELS.of(settings.display(second.fuelPrice))).isEqualTo("$2.19/MMBtu");
        assertThat(Wording.LABELS.of(settings.display(Equipment.GENERATOR.fuelPrice)))
                .isEqualTo("$0.84535/L");
    }

    @Test
    void onlyTheSmallerOfTwoRunsWhereItIsEnough() {
        Result two = Fixtures.simulate(flat(25, "generator.ratedKw=60 generator2.ratedKw=30"));
        assertThat(hours(two)).containsExactly(0.0, 8760.0, 0.0);
        assertThat(two.fuel() / 8760).isCloseTo(8.5935, within(1e-9));
        assertThat(Metric.GENERATOR_KW.of(two)).isEqualTo(90);
        assertThat(Fixtures.simulate(flat(25, "generator.ratedKw=90")).fuel() / 8760)
                .isCloseTo(13.97, within(0.005));
    }

    /** The example is that of HOMER's manual. */
    @Test
    void theReserveStartsTheThird() {
        String three = "generator.ratedKw=150 generator2.ratedKw=150 generator3.ratedKw=150";
        assertThat(hours(Fixtures.simulate(flat(290, three + " operation.reserveOfLoad=0.1"))))
                .containsExactly(8760.0, 8760.0, 8760.0);
        assertThat(hours(Fixtures.simulate(flat(290, three)))).containsExactly(8760.0, 8760.0, 0.0);
    }

    @Test
    void setsShareByTheirRatingsAndAllRunWhereNoneIsEnough() {
        String two = "generator.ratedKw=60 generator2.ratedKw=30 ";
        assertThat(Fixtures.analyse(flat(75, two))
                        .steps()
                        .get(5)
                        .buses()
                        .generatorsKw()
                        .toArray())
                .containsExactly(new double[] {50, 25, 0}, within(1e-9));
        assertThat(Fixtures.analyse(flat(63, two + "generator2.minLoadFraction=0.9"))
                        .steps()
                        .get(5)
                        .buses()
                        .generatorsKw()
                        .toArray())
                .containsExactly(new double[] {42, 27, 0}, within(1e-9));
        assertThat(Fixtures.analyse(flat(100, two)).steps().get(5).unmetKw()).isCloseTo(10, within(1e-9));
    }

    @Test
    void eachHasItsOwnStartsLifeAndMinimumRunTime() {
        Function<String, Result> evenings = rules -> Fixtures.simulate(Loads.with(
                Fixtures.squareSite(ALONE + "generator.ratedKw=60 generator2.ratedKw=20 finance.years=10 " + rules),
                Fixtures.hourly(hour -> hour % 24 == 19 ? 50 : 10)));
        Result result = evenings.apply("");
        assertThat(hours(result)).containsExactly(365.0, 23 * 365.0, 0.0);
        assertThat(result.totals().generators())
                .extracting(GeneratorUsage::starts)
                .containsExactly(365, 366, 0);
        assertThat(result.costs().total(Equipment.GENERATOR, CostKind.REPLACEMENT))
                .isZero();
        // 83,950 hours wear out five engines of 15,000.
        assertThat(result.costs()
                        .byYear(entry -> entry.kind() == CostKind.REPLACEMENT)
                        .sum())
                .isCloseTo(5 * 20 * 781.25 * 0.88, within(1e-6));
        assertThat(hours(evenings.apply("operation.minRunHours=3")).get(0)).isEqualTo(3 * 365.0);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void twoOfHalfTheSizeNeverBurnMoreThanOne(long seed) {
        Random random = new Random(seed);
        double kw = random.nextDouble(16, 40);
        Scenario site = Fixtures.timbila("pv.count=" + random.nextInt(300) + " battery.capacityKwh="
                + 60 * random.nextInt(3) + " operation.reserveOfLoad=" + 0.1 * random.nextInt(2));
        assertThat(Fixtures.simulate(
                                Fixtures.set(site, "generator.ratedKw=" + kw / 2 + " generator2.ratedKw=" + kw / 2))
                        .fuel())
                .isLessThanOrEqualTo(Fixtures.simulate(Fixtures.set(site, "generator.ratedKw=" + kw))
                        .fuel());
    }

    @Test
    void biomassNeedsAQuoteAndEmitsNoCarbon() {
        String biomass = "generator.type=biomass generator.ratedKw=40 ";
        assertThatThrownBy(() -> Fixtures.simulate(flat(25, biomass)))
                .hasMessageContainingAll("generator.capitalPerKw", "generator.fuelPrice");
        Result result = Fixtures.simulate(flat(25, biomass + "generator.capitalPerKw=1500 generator.fuelPrice=0.03"));
        assertThat(Metric.BIOMASS_TONNES.of(result)).isCloseTo((2 * 25 + 0.1 * 40) * 8.76, within(1e-6));
        assertThat(result.emissionsKg()).isZero();
        assertThat(result.totals().renewableShare()).isCloseTo(1, within(1e-12));
        assertThat(result.baseline().co2Kg()).isCloseTo(2.68 * 8760 * (0.246 * 25 + 0.08145 * 31.25), within(1e-3));
    }

    @Test
    void litresAndKilogramsAreNeverAdded() {
        Result result = Fixtures.simulate(flat(
                60, "generator.ratedKw=30 generator2.type=biomass generator2.ratedKw=30 generator2.capitalPerKw=1500"));
        assertThat(result.fuel()).isCloseTo(8760 * 30 * (0.246 + 0.08145), within(1e-6));
        assertThat(result.totals().renewableShare()).isCloseTo(0.5, within(1e-9));
    }
}
