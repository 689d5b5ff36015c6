package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

class TimeLeftTest {
    private final AtomicLong clockNs = new AtomicLong();
    private final TimeLeft timeLeft = new TimeLeft(clockNs::get);

    private OptionalDouble at(double seconds, double done) {
        clockNs.set((long) (1e9 * seconds));
        return timeLeft.secondsAt(done);
    }

    @Test
    void aJobOfHoursHasAnEstimateAfterThreeSecondsThatIgnoresItsSlowStart() {
        assertThat(at(1, 0)).isEmpty();
        assertThat(at(2, 1.0 / 7200)).isEmpty();
        assertThat(Wording.KEYS.of(TimeLeft.before(at(3, 2.0 / 7200), Text.of("news"))))
                .isEqualTo("about 2.0 hours left · news");
    }

    @Test
    void theEstimateFollowsAJobThatSpeedsUp() {
        assertThat(at(10, 0.01).orElseThrow()).isCloseTo(990, within(1e-6));
        assertThat(at(20, 0.11).orElseThrow()).isCloseTo(89, within(1e-6));
    }

    @Test
    void theNextPartOfAJobIsEstimatedOnItsOwn() {
        at(1, 0.1);
        assertThat(at(9, 0.9).orElseThrow()).isCloseTo(1, within(1e-9));
        assertThat(at(10, 0)).isEmpty();
        at(11, 0.01);
        assertThat(at(20, 0.1).orElseThrow()).isCloseTo(90, within(1e-6));
    }
}
