package org.kisiwa.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Customers;
import org.kisiwa.resource.Villages;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.CurrencyChange;

class BenchmarksTest {

    private static String warnings(Scenario scenario) {
        return Benchmarks.on(Fixtures.analyse(scenario)).toString();
    }

    private static Scenario africa(String changes) {
        return Fixtures.timbila(
                "preset=africa pv.count=110 battery.capacityKwh=130 business.connections=250 " + changes);
    }

    @Test
    void thePresetPassesAndThePapersRateDoesNot() {
        assertThat(warnings(africa("business.tariffPerKwh=0.45"))).isEqualTo("[]");
        assertThat(warnings(Fixtures.timbila("")))
                .contains("the real discount rate is 3.1% (usually 5 to 20%)", "$7,000 to $60,000/km")
                .doesNotContain("wind");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pv.capitalPerKw=399 | $400 to $2,000/kW",
                "battery.type=lead-acid battery.capitalPerKwh=400 | $100 to $350/kWh",
                "generator.fuelPrice=3.1 | $0.7 to $3/L",
                "business.connections=124 | 49.9 kWh a month",
                "business.connections=900 | $0.38 to $0.68/kWh",
                "business.connections=501 | up to 500 customers",
                "business.connections=20 | $1,046 to $1,948",
                "business.connections=unknown | leaves out the network",
                "business.tariffPerKwh=0.9 | $0.25 to $0.4/kWh"
            })
    void whatIsUnusualIsFlaggedWithItsRange(String change, String words) {
        assertThat(warnings(africa(change))).contains(words);
    }

    @Test
    void rangesAreInTheProjectsCurrencyOrNotUsed() {
        assertThat(warnings(new CurrencyChange("$", "XOF", 600).of(africa("pv.capitalPerKw=300"))))
                .contains("XOF 180,000/kW (usually XOF 240,000 to XOF 1,200,000/kW)");
        assertThat(warnings(africa("finance.currency=XOF pv.capitalPerKw=468000")))
                .isEqualTo("[]");
    }

    @Test
    void theMeteredVillageUsesWhatMetersShow() {
        List<Customers> village = Villages.metered(Villages.Region.WEST_AND_CENTRAL, 491);
        assertThat(village).extracting(Customers::count).containsExactly(393.0, 98.0);
        assertThat(Villages.profile(village).weekdayKw().sum() * 365 / 12)
                .isCloseTo(393 * 8.1 + 98 * 39.8, withinPercentage(0.3));
    }
}
