package org.kisiwa.advice;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;

class AdviceTest {
    private static final String SOUND = "pv.count=450 wind.count=0 battery.capacityKwh=250 generator.ratedKw=16 ";

    @Test
    void aSoundDesignGetsNoWarning() {
        assertThat(Fixtures.analyse(
                                Fixtures.timbila(SOUND + "finance.nominalRate=0.12 finance.gridExtensionPerKm=25000"))
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "generator.ratedKw=40 pv.count=280|minimum load",
                "generator.ratedKw=5|cannot supply the load",
                "finance.inflationRate=0.2|real discount rate is negative (-9.17% a year)",
                "pv.count=0 battery.capacityKwh=5000|counts that energy as free",
                "converter.ratedKw=9|converter is too small",
                "battery.replaceBy=cycles battery.capacityKwh=900|not realistic",
                "battery.lifeCycles=200|wears out",
                "search.pvMax=450|upper search bound",
                "weather.shiftHours=-3|weather.shiftHours to 0",
                "weather.shiftHours=12|not near noon",
                "site.longitude=117.5|sun is highest at 07:10",
                "weather.solarScale=0.1|Sunshine adds up",
                "conventions=published|real project",
                "generator.type=microturbine|wholesale",
                "generator.baselineKw=5|baseline",
                "generator.ratedKw=0 pv.count=100|above the limit",
                "finance.currency=KSh|does not convert prices",
                "battery.maxPowerKw=50 battery.cRate=1|No effect"
            })
    void warnsOf(String change, String phrase) {
        assertThat(Fixtures.analyse(Fixtures.timbila(SOUND + change)).warnings())
                .anyMatch(warning -> warning.toString().contains(phrase));
    }

    @Test
    void warnsOfTurbinesWithoutWind() {
        assertThat(Fixtures.analyse(Fixtures.squareSite("wind.count=1")).warnings())
                .anyMatch(warning -> warning.toString().contains("no wind data"));
    }
}
