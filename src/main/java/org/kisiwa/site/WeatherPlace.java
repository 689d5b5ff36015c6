package org.kisiwa.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kisiwa.data.Coordinates;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.input.Settings;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;

/** Keeps track of the place that the weather belongs to, and says when that is not the site. */
public final class WeatherPlace {
    /** About one cell of the satellite data from which most sites take their sunshine. */
    private static final double NEAR_KM = 100;

    private WeatherPlace() {}

    public static boolean areApart(Coordinates one, Coordinates other) {
        return one.kmTo(other) > NEAR_KM;
    }

    /** The distance, no more exactly than it matters. */
    public static Amount km(Coordinates one, Coordinates other) {
        return Amount.fixed(Numbers.significant(one.kmTo(other), 3), 0);
    }

    /** Gives a place to the weather that has none. */
    public static SiteData recorded(SiteData data, Optional<Coordinates> place) {
        Map<Quantity, Source> sources = new HashMap<>(data.sources());
        sources.replaceAll(
                (quantity, source) -> isWeather(quantity) && source.place().isEmpty() ? source.at(place) : source);
        return new SiteData(sources);
    }

    /** When a site moves, weather of no known place is taken to belong where the site was. */
    public static SiteData afterMove(SiteData data, Settings before, Settings after) {
        Optional<Coordinates> was = Place.coordinatesIn(before);
        return was.equals(Place.coordinatesIn(after)) ? data : recorded(data, was);
    }

    /** Whether a source is known to be from far off. */
    public static boolean isElsewhere(Source source, Settings settings) {
        return source.place()
                .flatMap(from -> Place.coordinatesIn(settings).map(site -> areApart(from, site)))
                .orElse(false);
    }

    /** One for each distant place that some of the weather is from. */
    public static List<Message> warnings(Settings settings, SiteData data) {
        Map<Coordinates, List<Quantity>> byPlace = new LinkedHashMap<>();
        data.sources().forEach((quantity, source) -> {
            if (isElsewhere(source, settings)) {
                byPlace.computeIfAbsent(source.place().orElseThrow(), any -> new ArrayList<>())
                        .add(quantity);
            }
        });
        return byPlace.entrySet().stream()
                .map(each -> warning(
                        each.getValue(),
                        each.getKey(),
                        Place.coordinatesIn(settings).orElseThrow()))
                .toList();
    }

    /** Temperature alone moves a design by little, so it has a milder warning. */
    private static Message warning(List<Quantity> quantities, Coordinates from, Coordinates site) {
        return quantities.equals(List.of(Quantity.TEMPERATURE))
                ? Message.warning("advice.temperatureElsewhere", Place.describe(from), km(from, site))
                : Message.warning("advice.weatherElsewhere", Place.describe(from), km(from, site), quantities);
    }

    private static boolean isWeather(Quantity quantity) {
        return quantity != Quantity.LOAD && quantity != Quantity.RIVER_FLOW;
    }
}
