package org.kisiwa.download;

import java.math.BigDecimal;
import java.net.URI;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/**
 * What is asked of a service. One that the service is known to refuse cannot be made.
 *
 * @param years for NASA POWER the years to fetch, by default recent ones; for PVGIS those that its typical year is drawn from, by default all
 */
public record WeatherRequest(WeatherService service, double latitude, double longitude, Optional<YearSpan> years) {
    private static final int LEAST_FOR_TYPICAL = 10;
    private static final String NASA_PATH =
            "/api/temporal/hourly/point?parameters=ALLSKY_SFC_SW_DWN,T2M,WS10M&community=RE"
                    + "&latitude=%s&longitude=%s&start=%s0101&end=%s1231&format=CSV&time-standard=UTC";
    private static final String PVGIS_PATH = "/api/v5_3/tmy?lat=%s&lon=%s&outputformat=csv";

    public WeatherRequest {
        SiteInputs.LATITUDE.check(OptionalDouble.of(latitude));
        SiteInputs.LONGITUDE.check(OptionalDouble.of(longitude));
        years.ifPresent(span -> check(service, span));
    }

    private static void check(WeatherService service, YearSpan years) {
        int lastWhole = Year.now(ZoneOffset.UTC).getValue() - 1;
        if (years.first() < service.firstYear() || years.last() > lastWhole) {
            throw InputException.of("download.years.outside", service, service.firstYear(), lastWhole);
        }
        if (service == WeatherService.PVGIS && years.count() < LEAST_FOR_TYPICAL) {
            throw InputException.of("download.years.tooFew", LEAST_FOR_TYPICAL);
        }
    }

    /** The whole address, which is all that is sent of the project. A browser gets the same file from it. */
    public URI address(URI server) {
        String path = switch (service) {
            case NASA_POWER -> {
                YearSpan span = years.orElseGet(YearSpan::recent);
                yield NASA_PATH.formatted(degrees(latitude), degrees(longitude), span.first(), span.last());
            }
            case PVGIS ->
                PVGIS_PATH.formatted(degrees(latitude), degrees(longitude))
                        + years.map(span -> "&startyear=" + span.first() + "&endyear=" + span.last())
                                .orElse("");
        };
        return URI.create(server + path);
    }

    /** Tells the user what leaves the computer, and for whom. */
    public Message disclosure(URI server) {
        Text place = Place.describe(latitude, longitude);
        return service == WeatherService.NASA_POWER || years.isPresent()
                ? Message.of("download.sent.withYears", place, server.getHost())
                : Message.of("download.sent.placeOnly", place, server.getHost());
    }

    /** The project remembers this as the origin of its weather. */
    String fileName() {
        return service.key() + "_" + degrees(Math.abs(latitude)) + (latitude < 0 ? "S_" : "N_")
                + degrees(Math.abs(longitude)) + (longitude < 0 ? "W" : "E") + ".csv";
    }

    private static String degrees(double value) {
        return BigDecimal.valueOf(Math.round(value * 1e4), 4)
                .stripTrailingZeros()
                .toPlainString();
    }
}
