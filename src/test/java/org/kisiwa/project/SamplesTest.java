package org.kisiwa.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kisiwa.Fixtures;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.input.Preset;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;

class SamplesTest {
    @ParameterizedTest
    @EnumSource(value = Sample.class, mode = EnumSource.Mode.EXCLUDE, names = "TIMBILA_PUBLISHED")
    void aSampleOpensOnThePresetWithABusinessCaseAndNoWarning(Sample sample) {
        assertThat(sample.open().scenarios()).isNotEmpty().allSatisfy(scenario -> {
            Analysis analysis = Fixtures.analyse(scenario);
            BusinessCase business = BusinessCase.of(analysis);
            assertThat(scenario.settings().preset()).isEqualTo(Preset.AFRICA);
            assertThat(analysis.warnings()).isEmpty();
            assertThat(business.warnings()).isEmpty();
            assertThat(Metric.EQUITY_IRR.of(analysis.result())).isBetween(0.1, 0.25);
        });
    }

    @Test
    void timbilaKeepsThePapersFiveEqualGoals() {
        Settings settings = Sample.TIMBILA.open().scenarios().get(1).settings();
        assertThat(Arrays.stream(Goal.values()).map(goal -> goal.share(settings)))
                .hasSize(5)
                .containsOnly(0.2);
    }

    @Test
    void theRiverSampleBuildsHydro() {
        assertThat(Fixtures.simulate(Sample.HIGHLAND_RIVER.open().current())
                        .design()
                        .has(Equipment.HYDRO))
                .isTrue();
    }
}
