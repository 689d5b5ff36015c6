package org.kisiwa.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.kisiwa.importing.Tables.at;
import static org.kisiwa.importing.Tables.sun;
import static org.kisiwa.importing.Tables.year;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.resource.SiteYears;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** One year, at 45°E on the equator, written in each format by that format's rules. */
class WeatherFormatsTest {
    private static final String NASA =
            "-BEGIN HEADER-\nDates (month/day/year): 01/01/2019 through 12/31/2019 in %s\nLocation: Latitude  0.0   Longitude 45.0\n"
                    + "ALLSKY_SFC_SW_DWN     All Sky (%s)\nT2M     Temperature at 2 Meters (C)\nWS50M     Wind Speed at 50 Meters (m/s)\n-END HEADER-\n";

    @TempDir
    Path folder;

    static Stream<Arguments> formats() {
        return Stream.of(
                Arguments.of(
                        "EPW",
                        10,
                        "LOCATION,X,-,X,X,1,0.0,45.0,3.0,12\nCOMMENTS 1,\"a, b\"\nDATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31\n"
                                + year(t -> (1980 + t.getMonthValue()) + at(t, ",M,d,") + (t.getHour() + 1)
                                        + ",60,?9,20,0,0,0,0,0,0," + sun(t) + ",0,0,0,0,0,0,0,"
                                        + (t.getDayOfYear() == 9 ? 999 : 5) + ",0")),
                Arguments.of(
                        "TMY3",
                        10,
                        "1,\"X\",XX,3.0,0.0,45.0,12\nDate (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),GHI source,Dry-bulb (C),Dry-bulb source,Wspd (m/s)\n"
                                + year(t -> at(t, "MM/dd/yyyy,kk").substring(0, 11) + (t.getHour() + 1) + ":00,"
                                        + sun(t) + ",1,20,A,5")),
                Arguments.of(
                        "NSRDB/SAM",
                        2,
                        "Source,Location ID,Latitude,Longitude,Time Zone,Elevation,Local Time Zone\nNSRDB,1,0,45,0,12,3\nYear,Month,Day,Hour,Minute,Clearsky GHI,GHI,Temperature,Wind Speed,,\n"
                                + year(t -> at(t, "yyyy,M,d,H") + ",30,900," + sun(t.plusHours(3)) + ",20,5,,")),
                Arguments.of(
                        "PVGIS TMY",
                        10,
                        "Latitude (decimal degrees): 0.000\nLongitude (decimal degrees): 45.000\nIrradiance Time Offset (h): 0.5\nmonth,year\n1,2019\ntime(UTC),T2m,G(h),Gb(n),WS10m\n"
                                + year(t -> at(t, "yyyyMMdd:HHmm") + ",20," + sun(t.plusHours(3)) + ",-0.0,5")
                                + "\nT2m: 2-m air temperature\nPVGIS (c) European Union, 2001-2025\n"),
                Arguments.of(
                        "PVGIS TMY",
                        10,
                        "{\"inputs\": {\"location\": {\"latitude\": 0, \"longitude\": 45, \"irradiance_time_offset\": 0.5}}, \"outputs\": {\"tmy_hourly\": ["
                                + year(t -> "{\"time(UTC)\": \"" + at(t, "yyyyMMdd:HHmm")
                                                + "\", \"T2m\": 20, \"G(h)\": " + sun(t.plusHours(3))
                                                + ", \"WS10m\": 5}")
                                        .strip()
                                        .replace('\n', ',')
                                + "]}}"),
                Arguments.of(
                        "PVGIS hourly",
                        10,
                        "Latitude (decimal degrees):\t0.000\nLongitude (decimal degrees):\t45.000\n\nSlope: 0 deg. \ntime,Gb(i),Gd(i),Gr(i),T2m,WS10m\n"
                                + year(t -> at(t, "yyyyMMdd:HH'30,'") + 0.6 * sun(t.plusHours(3)) + ","
                                        + 0.4 * sun(t.plusHours(3)) + ",0,20,5")),
                Arguments.of(
                        "NASA POWER hourly",
                        50,
                        NASA.formatted("LST", "MJ/hr") + "YEAR,MO,DY,HR,WS50M,T2M,ALLSKY_SFC_SW_DWN\n"
                                + year(t -> at(t, "yyyy,M,d,H") + ",5," + (t.getDayOfYear() == 40 ? -999 : 20) + ","
                                        + 0.0036 * sun(t))),
                Arguments.of(
                        "Renewables.ninja",
                        30,
                        "# Renewables.ninja Weather\n# Units: time in UTC, local_time in Africa/Nairobi\n# {\"params\": {\"lat\": \"0\", \"lon\": \"45\", \"height\": \"30\"}}\n"
                                + "time,local_time,temperature,radiation_surface,wind_speed\n"
                                + year(t -> at(t, "yyyy-MM-dd HH:mm,") + at(t.plusHours(3), "yyyy-MM-dd HH:mm") + ",20,"
                                        + sun(t.plusHours(3)) + ",5")),
                Arguments.of(
                        "Open-Meteo",
                        100,
                        "latitude,longitude,elevation,utc_offset_seconds,timezone\n0,45,12,32400,Asia/Tokyo\n\ntime,temperature_2m (°F),wind_gusts_10m (km/h),wind_speed_100m (km/h),shortwave_radiation (W/m²)\n"
                                + year(t -> t + ",68,70,18," + sun(t.minusHours(7)))),
                Arguments.of(
                        "ERA5",
                        10,
                        "valid_time,u10,v10,t2m,ssrd,latitude,longitude\n"
                                + year(t -> at(t, "yyyy-MM-dd HH:mm:ss") + ",-3,4,293.15," + 3600 * sun(t.plusHours(2))
                                        + ",0,45")),
                Arguments.of(
                        "PVWatts",
                        10,
                        "\uFEFF\"PVWatts Hourly PV Performance Data\"\n\"Latitude (DD)\",\"0\"\n\"Longitude (DD)\",\"45\"\n"
                                + "\"Month\",\"Day\",\"Hour\",\"Beam Irradiance (W/m2)\",\"Diffuse Irradiance (W/m2)\",\"Ambient Temperature (C)\",\"Wind Speed (m/s)\",\"Cell Temperature (C)\"\n"
                                + year(t -> at(t, "M,d,H") + ",0," + sun(t) + ",20,5,45") + "Totals,,,0,1095000,,,\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formats")
    void givesTheSameYear(String format, double windHeightM, String text) throws IOException {
        ImportResult read = Tables.weather(folder, text, "");
        assertThat(Wording.KEYS.of(read.format())).isEqualTo(format);
        assertThat(read.hours(Quantity.GHI).orElseThrow().toArray())
                .containsExactly(
                        Series.generate(ModelYear.HOURS, hour -> sun(Tables.START.plusHours(hour)))
                                .toArray(),
                        within(1e-6));
        assertThat(new double[] {
                    read.mean(Quantity.TEMPERATURE),
                    read.mean(Quantity.WIND_SPEED),
                    read.get(SiteInputs.LONGITUDE),
                    read.get(SiteInputs.UTC_OFFSET_H),
                    read.get(WeatherInputs.WIND_HEIGHT_M)
                })
                .containsExactly(new double[] {20, 5, 45, 3, windHeightM}, within(1e-9));
        assertThat(read.suggestedShiftH()).isZero();
    }

    @Test
    void nasaMonthlyMeansAreAveragedOverTheirYears() throws IOException {
        ImportResult read = Tables.weather(
                folder,
                NASA.formatted("UTC", "W m-2") + "PARAMETER,YEAR,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC,ANN\n"
                        + "ALLSKY_SFC_SW_DWN,2018" + ",200".repeat(12) + ",7\nALLSKY_SFC_SW_DWN,2019"
                        + ",300".repeat(11) + ",-999,7\nCLRSKY_SFC_SW_DWN,2019" + ",400".repeat(13),
                "");
        assertThat(Source.Monthly.meansOf(Quantity.GHI, read.sources().get(Quantity.GHI)))
                .isEqualTo(Series.generate(12, month -> month == 11 ? 4.8 : 6));
    }

    @Test
    void aHeaderCopiedFromAWebPageKeepsItsPlace() throws IOException {
        String text = NASA.formatted("UTC", "W m-2").replace(' ', '\u00a0')
                + "PARAMETER,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC\nT2M" + ",24".repeat(12);
        assertThat(Tables.weather(folder, text, "").site()).containsEntry(SiteInputs.LONGITUDE, 45.0);
    }

    @Test
    void monthlyMeansNeedNoPlace() throws IOException {
        String text = "PARAMETER,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC\nT2M" + ",24".repeat(12);
        assertThat(Tables.weather(folder, text, "").mappings())
                .containsExactly(new ImportResult.Mapping(Quantity.TEMPERATURE, "T2M", "C", 24));
    }

    @Test
    void aMonthlyParameterThatIsNotThereIsAskedAbout() {
        String text = NASA.formatted("UTC", "W m-2")
                + "PARAMETER,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC\nALLSKY_SFC_SW_DWN" + ",200".repeat(12)
                + "\nWS50M" + ",4".repeat(12);
        assertThatThrownBy(() -> Tables.weather(folder, text, "column=wind=WS5M"))
                .hasMessageContaining("no parameter \"WS5M\"")
                .hasMessageContaining("WS50M");
    }

    @Test
    void irradianceOnTheArrayIsNotTiltedAgain() throws IOException {
        ImportResult read = Tables.weather(
                folder,
                "Latitude (decimal degrees):\t50\nLongitude (decimal degrees):\t0\nSlope: 40 deg.\ntime,G(i)\n"
                        + year(t -> at(t, "yyyyMMdd:HH'30,'") + sun(t)),
                "");
        SiteYear made = SiteYears.of(read.applyTo(Fixtures.squareSite("pv.tempCoeffPerC=0 pv.derating=1"), true));
        assertThat(made.kwhPerKw(Equipment.PV)).isCloseTo(1095, within(1e-6));
    }

    @Test
    void aReadyMadeYieldIsDividedByItsCapacity() throws IOException {
        ImportResult read = Tables.weather(
                folder,
                "# Renewables.ninja Wind power\n# {\"params\": {\"lat\": \"0\", \"lon\": \"0\", \"capacity\": \"2000\"}}\ntime,electricity\n"
                        + year(t -> t + ",500"),
                "");
        assertThat(read.mean(Quantity.WIND_YIELD)).isEqualTo(0.25);
    }

    @Test
    void oneBareColumnIsAskedAbout() throws IOException {
        String text = year(t -> Double.toString(sun(t) / 1000.0));
        assertThatThrownBy(() -> Tables.weather(folder, text, ""))
                .isInstanceOf(Ambiguity.class)
                .hasMessageContaining("--column");
        assertThat(Tables.weather(folder, text, "column=ghi").mean(Quantity.GHI))
                .isEqualTo(125);
        assertThat(Tables.weather(folder, text, "unit=kW/m2").mean(Quantity.GHI))
                .isEqualTo(125);
    }

    @Test
    void aStationInUtcIsCaughtByTheSun() throws IOException {
        String text = "timestamp,temperature (degrees Celsius),windgusts (m/s),windspeed (m/s),radiation (W/m2)\n"
                + Tables.rows(Tables.START, 12 * ModelYear.HOURS, 5, t -> t + ",20,9,5," + sun(t.plusHours(3)));
        ImportResult read = Tables.weather(folder, text, "");
        assertThat(read.suggestedShiftH()).isEqualTo(3);
        assertThat(read.mean(Quantity.WIND_SPEED)).isEqualTo(5);
        assertThat(Tables.weather(folder, text, "stamp-offset=0 utc-offset=3").sunPeakHour())
                .isCloseTo(12, within(1e-9));
    }

    @Test
    void windGapsAreFilledFromAMatchedNeighbourAndScaled() throws IOException {
        Path station = Files.writeString(
                folder.resolve("station.csv"),
                "time,wind_m_s\n" + year(t -> t + "," + (t.getMonthValue() == 6 ? "NA" : "1")));
        Path neighbour = Files.writeString(
                folder.resolve("neighbour.csv"),
                "time,wind_m_s\n" + year(t -> t + "," + (t.getMonthValue() == 6 ? 8 : 4)));
        assertThatThrownBy(() -> Importer.read(station, ImportOptions.of(ImportOptions.Kind.WEATHER)))
                .hasMessageContainingAll("30 days from 1 Jun", "neighbouring");
        Series wind = Importer.read(
                        station,
                        Tables.options(ImportOptions.Kind.WEATHER, "wind-mean=3")
                                .withNeighbours(List.of(neighbour)))
                .hours(Quantity.WIND_SPEED)
                .orElseThrow();
        assertThat(wind.mean()).isCloseTo(3, within(1e-9));
        assertThat(wind.max() / wind.min()).isCloseTo(2, within(1e-9));
    }

    @Test
    void aMultiYearRecordGivesItsMostTypicalYearOrTheChosenOne() throws IOException {
        String text = "time,wind_m_s\n"
                + Tables.rows(
                        Tables.START,
                        3 * ModelYear.HOURS + 24,
                        60,
                        t -> t + "," + List.of(2, 4, 7).get(t.getYear() - 2019));
        assertThat(Tables.weather(folder, text, "").mean(Quantity.WIND_SPEED)).isEqualTo(4);
        assertThat(Tables.weather(folder, text, "year=2021").mean(Quantity.WIND_SPEED))
                .isEqualTo(7);
        assertThatThrownBy(() -> Tables.weather(folder, text, "year=2010")).hasMessageContaining("2019, 2020, 2021");
    }
}
