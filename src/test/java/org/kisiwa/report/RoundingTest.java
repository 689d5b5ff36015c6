package org.kisiwa.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.kisiwa.time.Series;

class RoundingTest {
    @Test
    void roundedPartsAddUpAndStayWithinAStep() {
        Random random = new Random(1);
        for (int draw = 0; draw < 2000; draw++) {
            Series parts = Series.of(
                    random.doubles(4).map(power -> Math.pow(10, 2 + 8 * power)).toArray());
            Rounding rounding = Rounding.suiting(parts.sum(), parts);
            Series rounded = rounding.parts(parts, parts.sum());
            assertThat(rounded.sum()).isEqualTo(rounding.of(parts.sum()));
            for (int i = 0; i < parts.size(); i++) {
                assertThat(rounded.get(i)).isPositive().isCloseTo(parts.get(i), within(rounding.step()));
            }
        }
    }

    @Test
    void thePartNearestToTheNextStepIsRoundedUp() {
        Series parts = Series.of(100_400, 50_450, 20_300);
        assertThat(Rounding.suiting(parts.sum(), parts)
                        .parts(parts, parts.sum())
                        .toArray())
                .containsExactly(100_000, 51_000, 20_000);
    }
}
