package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.scenario.Scenario;

class ConfidenceCostTest {
    @Test
    void theCostOfConfidenceWithNoGeneratorPointsToOne() {
        Scenario solar = Fixtures.squareSite(
                "generator.ratedKw=0 converter.ratedKw=30 search.sizeWind=false wind.count=0 uncertainty.draws=50");
        assertThat(ConfidenceCost.run(solar, Fixtures.CONTEXT)
                        .describe(solar.settings())
                        .toString())
                .contains("A backup generator");
    }
}
