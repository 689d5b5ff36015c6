package org.kisiwa.equipment;

import java.util.List;
import org.kisiwa.input.Fact;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Bus;
import org.kisiwa.plant.CountedSource;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.text.Range;
import org.kisiwa.time.Series;

/** A new variable source in one class: a river turbine that gives the same share of its rating in every step. Its words are in tidal.properties. */
public final class Tidal extends CountedSource {
    private final NumberInput flowShare =
            main.with(Fact.SHAPES_YEAR).number("flowShare", Unit.PERCENT, Range.FRACTION, 0);

    public Tidal() {
        super("tidal", Bus.DC, 0x123456, List.of(), new Defaults(2, 1000, 0.02, 25), "tidalSpread", 0.1);
    }

    @Override
    public Series kwPerKw(SiteYear year, Settings settings) {
        return Series.constant(year.steps(), settings.get(flowShare));
    }
}
