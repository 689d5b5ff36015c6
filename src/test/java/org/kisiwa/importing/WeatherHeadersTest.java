package org.kisiwa.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherInputs;

/** Tables whose headers give their place, clock and units. The sun is that of {@link Tables#sun}, at 45°E in UTC+3. */
class WeatherHeadersTest {
    private static final String OPEN_METEO =
            "latitude,longitude,elevation,utc_offset_seconds,timezone\n-3.5,45,900,10800,Africa/Nairobi\n\n";

    @TempDir
    Path folder;

    private static String year(String stamp, int minutesLater, Function<Integer, String> readings) {
        return Tables.year(t -> Tables.at(t.plusMinutes(minutesLater), stamp) + readings.apply(Tables.sun(t)));
    }

    static Stream<Arguments> placed() {
        return Stream.of(
                Arguments.of(
                        "PVsyst",
                        "#Latitude;-3.5\n#Longitude;45\n#Altitude;900\n#Time Zone;3\nYear;Month;Day;Hour;Minute;GHI;Tamb;WindVel\n;;;;;W/m2;deg.C;m/sec\n"
                                + year("2059;M;d;H;m;", 0, sun -> sun + ";25;4")),
                Arguments.of(
                        "a legend, in UTC at mid-step",
                        "#Latitude: 3°30'S\n#Longitude: 45.0\n#Elevation: 900.0 m a.s.l.\n#Time - time reference UTC+0\n#GHI - Irradiation [kJ/m2]\nDate;Time;GHI;TEMP;WS\n"
                                + year("dd.MM.yyyy;HH:mm;", -150, sun -> 3.6 * sun + ";25.0;4.0")),
                Arguments.of(
                        "SAM without a zone",
                        "Source,Latitude,Longitude,Elevation\nown,-3.5,45,900\nYear,Month,Day,Hour,Minute,GHI,Temperature,Wind Speed\n"
                                + year("yyyy,M,d,H,m,", 30, sun -> sun + ",25,4")),
                Arguments.of(
                        "TMY2",
                        " 99999 TESTVILLE              KE   3 S  3 30 E  45  0   900\n"
                                + Tables.year(t -> Tables.at(t, " 90MMdd")
                                        + "%02d00000000%04d".formatted(t.getHour() + 1, Tables.sun(t)) + "0".repeat(46)
                                        + "0250" + "0".repeat(24) + "040" + "0".repeat(44))),
                Arguments.of(
                        "Open-Meteo with a daily table",
                        OPEN_METEO + "time,shortwave_radiation (W/m²),temperature_2m (°C),wind_speed_10m (m/s)\n"
                                + year("yyyy-MM-dd'T'HH:mm,", 60, sun -> sun + ",25,4")
                                + "\ntime,temperature_2m_max (°C)\n2019-01-01,31\n2019-01-02,32\n"),
                Arguments.of(
                        "Open-Meteo's instants",
                        OPEN_METEO
                                + "time,shortwave_radiation_instant (W/m²),temperature_2m (°C),wind_speed_10m (m/s)\n"
                                + year("yyyy-MM-dd'T'HH:mm,", 30, sun -> sun + ",25,4")));
    }

    private static void assertWeather(ImportResult read) {
        assertThat(new double[] {
                    read.mean(Quantity.GHI),
                    read.sunPeakHour(),
                    read.mean(Quantity.TEMPERATURE),
                    read.mean(Quantity.WIND_SPEED)
                })
                .containsExactly(new double[] {125, 12, 25, 4}, within(1e-6));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("placed")
    void givesItsWeatherPlaceAndZone(String name, String text) throws IOException {
        ImportResult read = Tables.weather(folder, text, "");
        assertWeather(read);
        assertThat(read.site())
                .containsAllEntriesOf(Map.of(
                        SiteInputs.LATITUDE,
                        -3.5,
                        SiteInputs.LONGITUDE,
                        45.0,
                        SiteInputs.ELEVATION_M,
                        900.0,
                        SiteInputs.UTC_OFFSET_H,
                        3.0));
    }

    static Stream<Arguments> unplaced() {
        String plain = year("yyyy-MM-dd HH:mm,", 0, sun -> sun + ",25,4");
        return Stream.of(
                Arguments.of(
                        "TOA5",
                        "\"TOA5\",\"mast\",\"CR1000\",\"1\"\nTIMESTAMP,GHI_Avg,AirTemp_Avg,WS_Avg,WS\nTS,W/m^2,Deg C,meters/second,meters/second\n,Avg,Smp,Avg,Max\n"
                                + year("yyyy-MM-dd HH:mm,", 60, sun -> sun + ",25,4,9")),
                Arguments.of(
                        "HOMER",
                        "Time,Global Solar,Panel Incident Solar,Ambient Temperature,Wind Speed,Bank Temperature\n,kW/m2,kW/m2,°C,m/s,C\n"
                                + year("M/d/yyyy h:mm:ss a,", 0, sun -> sun / 1000.0 + ",1,25,4,20")),
                Arguments.of(
                        "overlapping downloads",
                        "time,ghi_w_m2,temp_c,wind_m_s\n" + plain + plain.substring(plain.indexOf("2019-10-01"))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("unplaced")
    void givesItsWeather(String name, String text) throws IOException {
        assertWeather(Tables.weather(folder, text, ""));
    }

    @Test
    void anOldNasaHeaderTakesItsTimeStandardFromTheFilesName() throws IOException {
        String text =
                "-BEGIN HEADER-\nDates (month/day/year): 01/01/2019 through 12/31/2019\nLocation: Latitude  0.0   Longitude 45.0\n-END HEADER-\nYEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN\n"
                        + year("yyyy,M,d,H,", -180, Object::toString);
        Path file = Files.writeString(folder.resolve("POWER_Point_Hourly_UTC.csv"), text);
        assertThat(Importer.read(file, ImportOptions.of(ImportOptions.Kind.WEATHER))
                        .sunPeakHour())
                .isCloseTo(12, within(1e-9));
    }

    @Test
    void pvWattsWindIsAtTwoMetresWhereItsWeatherIsNsrdbs() throws IOException {
        String text = "PVWatts Hourly\nLocation,\"Lat, Lng: 0.0, 45.0\"\nLatitude (DD),0\nLongitude (DD),45\n"
                + "Month,Day,Hour,Beam Irradiance (W/m2),Diffuse Irradiance (W/m2),Wind Speed (m/s)\n"
                + year("M,d,H,0,", 0, sun -> sun + ",4");
        assertThat(Tables.weather(folder, text, "").site()).containsEntry(WeatherInputs.WIND_HEIGHT_M, 2.0);
    }

    @Test
    void pvgisYieldIsMentionedAndIsDividedByItsRating() throws IOException {
        String text =
                "Latitude (decimal degrees):\t0\nLongitude (decimal degrees):\t0\nSlope: 10 deg.\nNominal power of the PV system (c-Si) (kWp):\t5.0\ntime,P,G(i)\n"
                        + year("yyyyMMdd:HHmm,", 30, sun -> 4 * sun + "," + sun);
        assertThat(Village.notes(Tables.weather(folder, text, ""))).contains("pv-yield=P");
        assertThat(Tables.weather(folder, text, "column=pv-yield=P").mean(Quantity.PV_YIELD))
                .isCloseTo(0.1, within(1e-9));
    }

    @Test
    void aYieldThatPeaksAtHalfPastTenIsQuestioned() throws IOException {
        String text = "time,P\n" + Tables.year(t -> t + "," + (t.getHour() >= 8 && t.getHour() < 13 ? 500 : 0));
        assertThat(Tables.weather(folder, text, "column=pv-yield=P").suggestedShiftH())
                .isPositive();
    }
}
