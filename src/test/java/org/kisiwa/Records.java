package org.kisiwa;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Sites with several years of weather, whose results can be worked out by hand. */
public final class Records {
    /** With no battery and no generator, the load is served exactly while the sun shines. */
    private static final String SUN_ALONE =
            "pv.count=40 battery.capacityKwh=0 generator.ratedKw=0 wind.count=0 weather.useRealYears=true ";

    private Records() {}

    /** Full sun from 06:00 to 18:00, but none on the first days of March. */
    public static Series sunWithDarkDays(int days) {
        return Series.generate(
                ModelYear.HOURS,
                hour -> hour % 24 >= 6 && hour % 24 < 18 && (hour / 24 < 59 || hour / 24 >= 59 + days) ? 1 : 0);
    }

    public static Source.Hourly record(int typicalYear, Series typical, Map<Integer, Series> others) {
        return new Source.Hourly(typical, "test", Optional.of(LocalDate.of(typicalYear, 1, 1))).withOtherYears(others);
    }

    /** The square site, with no dark day in 2018, 10 in its typical year 2019, and 20 in 2020. */
    public static Scenario threeYears(String assignments) {
        Scenario square = Fixtures.squareSite(SUN_ALONE + assignments);
        return square.withData(square.data()
                .with(
                        Quantity.PV_YIELD,
                        record(
                                2019,
                                sunWithDarkDays(10),
                                Map.of(2018, sunWithDarkDays(0), 2020, sunWithDarkDays(20)))));
    }

    /** The share of that site's load that goes unmet: every night, and the dark days. */
    public static double unmetWithDarkDays(int days) {
        return (365 + days) * 12.0 / 8760;
    }

    /** Noisy weather with the two decimals that NASA POWER gives, in local time. Each year's sunshine is times its factor. */
    public static Path write(Path file, int firstYear, double... sunFactors) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("time,ghi_w_m2,temp_c,wind_m_s\n");
        double clearness = 0;
        for (LocalDateTime time = LocalDateTime.of(firstYear, 1, 1, 0, 0);
                time.getYear() < firstYear + sunFactors.length;
                time = time.plusHours(1)) {
            clearness = time.getHour() == 0 ? 0.4 + 0.6 * Math.sqrt(random.nextDouble()) : clearness;
            double height = Math.max(0, Math.sin(Math.PI * (time.getHour() - 5.5) / 12));
            double ghi = 950
                    * sunFactors[time.getYear() - firstYear]
                    * height
                    * clearness
                    * (0.8 + 0.2 * random.nextDouble());
            text.append(time)
                    .append(',')
                    .append(Math.round(100 * ghi) / 100.0)
                    .append(',')
                    .append(Math.round(2200 + 800 * height + 300 * random.nextDouble()) / 100.0)
                    .append(',')
                    .append(Math.round(100 + 600 * random.nextDouble()) / 100.0)
                    .append('\n');
        }
        return Files.writeString(file, text);
    }
}
