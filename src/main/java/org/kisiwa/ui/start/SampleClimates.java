package org.kisiwa.ui.start;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kisiwa.data.Coordinates;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.project.Sample;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.Place;
import org.kisiwa.text.Names;
import org.kisiwa.time.Series;

/** The sample sites whose sun and temperature a new site can borrow. Wind and elevation are too local to lend. */
record SampleClimates(Map<Sample, Scenario> samples) {
    static final List<Sample> ALL = List.of(Sample.LODWAR, Sample.TAMALE, Sample.ANTANANARIVO);
    private static final List<Quantity> LENT = List.of(Quantity.GHI, Quantity.TEMPERATURE);

    static SampleClimates read() {
        return new SampleClimates(ALL.stream()
                .collect(Collectors.toMap(
                        sample -> sample, sample -> sample.open().current())));
    }

    Coordinates placeOf(Sample sample) {
        return Place.coordinatesIn(scenario(sample).settings()).orElseThrow();
    }

    Sample nearest(Coordinates site) {
        return Collections.min(
                ALL, Comparator.comparingDouble(sample -> placeOf(sample).kmTo(site)));
    }

    /** The sample whose sun and temperature these are, if the user has changed neither. */
    Optional<Sample> lenderOf(SiteData data) {
        return ALL.stream().filter(sample -> lend(sample, data).equals(data)).findFirst();
    }

    /** The data with a sample's sun and temperature in place of its own. */
    SiteData lend(Sample sample, SiteData data) {
        SiteData next = Quantity.SUN.stream().reduce(data, SiteData::without, (one, other) -> other);
        for (Quantity quantity : LENT) {
            Series means = Source.Monthly.meansOf(
                    quantity, scenario(sample).data().get(quantity).orElseThrow());
            next = next.with(
                    quantity,
                    new Source.Monthly(
                            means, Names.stored("start.climate.origin", sample), Optional.of(placeOf(sample))));
        }
        return next;
    }

    private Scenario scenario(Sample sample) {
        return Objects.requireNonNull(samples.get(sample));
    }
}
