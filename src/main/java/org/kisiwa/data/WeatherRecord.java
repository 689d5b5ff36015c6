package org.kisiwa.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kisiwa.text.Text;

/**
 * The real years of a site whose data hold several. The longest record leads, and names the years.
 *
 * @param years calendar years in the order in which a project meets them: the typical one, those after it, and then those before it
 */
public record WeatherRecord(SiteData data, List<Integer> years) {
    /** Empty where the site has one year. Temperature alone makes no record, since it hardly moves a yield. */
    public static Optional<WeatherRecord> of(SiteData data) {
        return data.sources().entrySet().stream()
                .filter(each -> each.getKey() != Quantity.TEMPERATURE)
                .flatMap(each -> withYears(each.getValue()).stream())
                .reduce((one, other) ->
                        other.otherYears().size() > one.otherYears().size() ? other : one)
                .map(leader -> new WeatherRecord(data, fromTypicalYear(leader)));
    }

    public static boolean isIn(SiteData data) {
        return of(data).isPresent();
    }

    private static Optional<Source.Hourly> withYears(Source source) {
        return source instanceof Source.Hourly hourly && !hourly.otherYears().isEmpty()
                ? Optional.of(hourly)
                : Optional.empty();
    }

    private static List<Integer> fromTypicalYear(Source.Hourly leader) {
        List<Integer> years = new ArrayList<>(leader.years());
        Collections.rotate(years, -years.indexOf(leader.firstDay().orElseThrow().getYear()));
        return List.copyOf(years);
    }

    /** The site's data in one of the years. A shorter record that lacks this year lends its own years in turn. */
    public SiteData in(int year) {
        Map<Quantity, Source> sources = new HashMap<>(data.sources());
        sources.replaceAll((quantity, source) ->
                withYears(source).map(hourly -> in(year, hourly)).orElse(source));
        return new SiteData(sources);
    }

    private Source in(int year, Source.Hourly source) {
        List<Integer> own = fromTypicalYear(source);
        int taken = own.contains(year) ? year : own.get(years.indexOf(year) % own.size());
        return new Source.Hourly(source.otherYears().getOrDefault(taken, source.values()), source.origin());
    }

    /** The quantities that lack some of the years, so that their hours are not those of the year that is named. */
    public List<Quantity> incomplete() {
        return data.sources().entrySet().stream()
                .filter(each -> each.getKey() != Quantity.LOAD)
                .filter(each -> withYears(each.getValue())
                        .filter(hourly -> hourly.years().containsAll(years))
                        .isEmpty())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Such as "2005–2024". */
    public Text span() {
        return Text.of(Collections.min(years) + "–" + Collections.max(years));
    }
}
