package org.kisiwa.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.data.Coordinates;
import org.kisiwa.input.Settings;

class CivilTimeTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
        Nairobi, -1.29, 36.82, Africa/Nairobi
        Kampala, 0.35, 32.58, Africa/Kampala
        Lagos, 6.52, 3.38, Africa/Lagos
        Dakar, 14.72, -17.47, Africa/Dakar
        Kisoro, -1.285, 29.685, Africa/Kampala
        Musanze, -1.50, 29.63, Africa/Kigali
        Goma, -1.68, 29.23, Africa/Lubumbashi
        Arua, 3.02, 30.91, Africa/Kampala
        Aru, 2.87, 30.84, Africa/Lubumbashi
        Yei, 4.09, 30.68, Africa/Juba
        Lokichogio, 4.20, 34.35, Africa/Nairobi
        Kigoma, -4.88, 29.63, Africa/Dar_es_Salaam
        Kyela, -9.58, 33.86, Africa/Dar_es_Salaam
        Karonga, -9.93, 33.93, Africa/Blantyre
        Gambela, 8.25, 34.59, Africa/Addis_Ababa
        Kassala, 15.45, 36.40, Africa/Khartoum
        Geneina, 13.45, 22.45, Africa/Khartoum
        Adre, 13.47, 22.20, Africa/Ndjamena
        Mbandaka, 0.05, 18.26, Africa/Kinshasa
        Kananga, -5.90, 22.42, Africa/Lubumbashi
        Aneho, 6.23, 1.60, Africa/Lome
        Grand-Popo, 6.28, 1.82, Africa/Porto-Novo
        Gao, 16.27, -0.04, Africa/Bamako
        Tera, 14.01, 0.75, Africa/Niamey
        Ondjiva, -17.07, 15.73, Africa/Luanda
        Oshakati, -17.79, 15.70, Africa/Windhoek
        Tindouf, 27.67, -8.15, Africa/Algiers
        Ghat, 24.96, 10.18, Africa/Tripoli
        Praia, 14.92, -23.51, Atlantic/Cape_Verde
        Rodrigues, -19.68, 63.42, Indian/Mauritius
        Pokhara, 28.21, 83.99, Asia/Kathmandu
        Imphal, 24.82, 93.94, Asia/Kolkata
        Mandalay, 21.98, 96.08, Asia/Yangon
        Kupang, -10.18, 123.61, Asia/Makassar
        Apia, -13.83, -171.76, Pacific/Apia
        Kiritimati, 1.87, -157.43, Pacific/Kiritimati
        Iquitos, -3.75, -73.25, America/Lima
        Ouessant, 48.46, -5.09, Europe/Paris
        Coober Pedy, -29.01, 134.75, Australia/Adelaide
        """)
    void agreesWithTheClocksOfKnownTowns(String town, double latitude, double longitude, String zone) {
        int winterSeconds = Stream.of("2025-01-15T12:00:00Z", "2025-07-15T12:00:00Z")
                .mapToInt(day ->
                        ZoneId.of(zone).getRules().getOffset(Instant.parse(day)).getTotalSeconds())
                .min()
                .orElseThrow();
        assertThat(CivilTime.offsetH(new Coordinates(latitude, longitude)))
                .as(town)
                .isEqualTo(winterSeconds / 3600.0);
    }

    @Test
    void theSeaAndTheEdgesOfTheMapHaveAZone() {
        assertThat(CivilTime.offsetH(new Coordinates(-30, -17))).isEqualTo(-1);
        assertThat(CivilTime.offsetH(new Coordinates(90, 180))).isBetween(-12.0, 14.0);
        assertThat(CivilTime.offsetH(new Coordinates(-90, -180))).isBetween(-12.0, 14.0);
    }

    @Test
    void aProjectWithoutAZoneKeepsThatOfItsLongitude() {
        Settings nairobi =
                Settings.DEFAULTS.withNumber(SiteInputs.LATITUDE, -1.29).withNumber(SiteInputs.LONGITUDE, 36.82);
        assertThat(Place.of(nairobi).orElseThrow().utcOffsetH()).isEqualTo(2);
    }

    @Test
    void aZoneThatWasTypedStaysUntilTheSiteMovesToOtherClocks() {
        Settings typed =
                Place.moved(Settings.DEFAULTS, new Coordinates(-1.29, 36.82)).withNumber(SiteInputs.UTC_OFFSET_H, 4);
        assertThat(Place.moved(typed, new Coordinates(-1.3, 36.9)).get(SiteInputs.UTC_OFFSET_H))
                .hasValue(4);
        assertThat(Place.moved(typed, new Coordinates(-9.93, 33.93)).get(SiteInputs.UTC_OFFSET_H))
                .hasValue(2);
    }

    /** Release 2026c of the IANA database moved Morocco to UTC on 20 September 2026. The rules in an older Java still say UTC+1. */
    @Test
    void moroccoKeepsUtc() {
        assertThat(CivilTime.offsetH(new Coordinates(30.42, -9.60))).isZero();
    }
}
