package org.kisiwa.resource;

import java.util.Random;
import java.util.function.UnaryOperator;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Makes other years of weather from the one that is known. */
public final class OtherYears {
    private static final int BLOCK_DAYS = 7;
    private static final int REACH_DAYS = 14;

    private OtherYears() {}

    /** Takes each week from up to two weeks earlier or later, which keeps the seasons, spells of dull days, and sun and wind together. */
    public static SiteYear shuffled(SiteYear year, Random random) {
        int perDay = year.steps() / ModelYear.DAYS;
        int[] offsets = random.ints(ModelYear.DAYS / BLOCK_DAYS + 1, -REACH_DAYS, REACH_DAYS + 1)
                .toArray();
        // Most sites have nothing from some source, and a thousand futures need no copy of that.
        UnaryOperator<Series> shuffle = series -> series.sum() == 0
                ? series
                : series.withBlocksFrom(perDay * BLOCK_DAYS, block -> perDay * offsets[block]);
        return year.withYields(source -> shuffle.apply(year.kwPerKw(source)));
    }
}
