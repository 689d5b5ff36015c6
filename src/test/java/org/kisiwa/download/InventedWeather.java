package org.kisiwa.download;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Made-up weather in the services' formats, with the sun where it belongs. */
final class InventedWeather {
    private static final DateTimeFormatter PVGIS_STAMP = DateTimeFormatter.ofPattern("uuuuMMdd:HHmm", Locale.ROOT);

    private InventedWeather() {}

    static String nasaPower(double latitude, double longitude, int first, int last) {
        StringBuilder text = new StringBuilder(String.format(Locale.ROOT, """
                -BEGIN HEADER-
                NASA/POWER Source Native Resolution Hourly Data
                Dates (month/day/year): 01/01/%d through 12/31/%d in UTC
                Location: Latitude  %s   Longitude %s
                Elevation from MERRA-2: Average for 0.5 x 0.625 degree lat/lon region = 120.5 meters
                The value for missing source data that cannot be computed or is outside of the sources availability range: -999
                Parameter(s):
                ALLSKY_SFC_SW_DWN     CERES SYN1deg All Sky Surface Shortwave Downward Irradiance (Wh/m^2)
                T2M                   MERRA-2 Temperature at 2 Meters (C)
                WS10M                 MERRA-2 Wind Speed at 10 Meters (m/s)
                -END HEADER-
                YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,T2M,WS10M
                """, first, last, latitude, longitude));
        hours(first, last)
                .forEach(time -> text.append(time.getYear() + "," + time.getMonthValue() + "," + time.getDayOfMonth()
                        + "," + time.getHour() + "," + ghi(time.plusMinutes(30), latitude, longitude) + ","
                        + temperature(time, longitude) + "," + wind(time) + "\n"));
        return text.toString();
    }

    static String pvgis(double latitude, double longitude) {
        StringBuilder text =
                new StringBuilder("Latitude (decimal degrees): " + latitude + "\r\nLongitude (decimal degrees): "
                        + longitude + "\r\nElevation (m): 120.0\r\nIrradiance Time Offset (h): 0.0\r\nmonth,year\r\n");
        IntStream.rangeClosed(1, 12).forEach(month -> text.append(month + ",2019\r\n"));
        text.append("time(UTC),T2m,RH,G(h),Gb(n),Gd(h),IR(h),WS10m,WD10m,SP\r\n");
        hours(2019, 2019)
                .forEach(time -> text.append(PVGIS_STAMP.format(time) + "," + temperature(time, longitude) + ",70.0,"
                        + ghi(time, latitude, longitude) + ",-0.0,0.0,400.0," + wind(time) + ",180.0,100000.0\r\n"));
        return text
                + "\r\nT2m: 2-m air temperature (degree Celsius)\r\nG(h): Global irradiance on the horizontal plane (W/m2)\r\n\r\nInvented for tests\r\n";
    }

    private static Stream<LocalDateTime> hours(int first, int last) {
        return Stream.iterate(
                LocalDateTime.of(first, 1, 1, 0, 0), time -> time.getYear() <= last, time -> time.plusHours(1));
    }

    private static double hourAngle(LocalDateTime utc, double longitude) {
        return Math.toRadians(15 * (utc.getHour() + utc.getMinute() / 60.0 - 12) + longitude);
    }

    private static double ghi(LocalDateTime utc, double latitude, double longitude) {
        double declination = Math.toRadians(23.45) * Math.sin(2 * Math.PI * (284 + utc.getDayOfYear()) / 365);
        double place = Math.toRadians(latitude);
        double height = Math.sin(place) * Math.sin(declination)
                + Math.cos(place) * Math.cos(declination) * Math.cos(hourAngle(utc, longitude));
        double clearness = 0.52 + 0.15 * Math.sin(1.7 * utc.getDayOfYear() + utc.getYear());
        return rounded(1361 * clearness * Math.max(0, height));
    }

    private static double temperature(LocalDateTime utc, double longitude) {
        return rounded(26 + 4 * Math.cos(hourAngle(utc, longitude) - 0.5) + Math.sin(utc.getDayOfYear() / 58.0));
    }

    private static double wind(LocalDateTime utc) {
        return rounded(2.8 + Math.sin(0.9 * utc.getDayOfYear()) + 0.8 * Math.sin(utc.getHour() * Math.PI / 12));
    }

    private static double rounded(double value) {
        return Math.round(100 * value) / 100.0;
    }
}
