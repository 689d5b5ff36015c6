package org.kisiwa.time;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SeriesBlocksTest {
    @Test
    void blocksWrapRoundBothEndsAndTheLastMayBeShort() {
        int[] offsets = {-2, 3, 2};

        Series moved = Series.of(0, 1, 2, 3, 4, 5, 6, 7).withBlocksFrom(3, block -> offsets[block]);

        assertThat(moved).isEqualTo(Series.of(6, 7, 0, 6, 7, 0, 0, 1));
    }
}
