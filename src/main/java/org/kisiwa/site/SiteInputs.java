package org.kisiwa.site;

import java.util.List;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputGroup;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Unit;
import org.kisiwa.text.Range;

/** Where the site is. */
public final class SiteInputs {
    private static final InputGroup MAIN = new InputGroup(InputSection.SITE, "site.").with(Fact.SHAPES_YEAR);

    public static final AutoInput LATITUDE = MAIN.unknown("latitude", Unit.of("°"), Range.of(-90, 90));
    public static final AutoInput LONGITUDE = MAIN.unknown("longitude", Unit.of("°"), Range.of(-180, 180));
    public static final AutoInput UTC_OFFSET_H = MAIN.unknown("utcOffsetH", Unit.of("h from UTC"), Range.of(-12, 14));
    public static final NumberInput ELEVATION_M = WeatherInputs.ofWindSpeeds(MAIN.idleIf(GeneralInputs.PUBLISHED))
            .number("elevationM", Unit.of("m"), Range.of(-500, 6000), 0);

    public static final List<Input<?>> ALL = MAIN.all();

    private SiteInputs() {}
}
