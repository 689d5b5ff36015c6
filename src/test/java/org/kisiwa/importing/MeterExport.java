package org.kisiwa.importing;

import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.importing.option.ImportOption;

/** One known load, written as a meter's export in a way that is drawn at random. */
final class MeterExport {
    static final int DAYS = 14;

    /** How the load is laid out. */
    enum Shape {
        COLUMN,
        PHASES,
        TOTAL_AND_PHASES,
        CUSTOMERS,
        METERS,
        MATRIX
    }

    /** What a reading is. */
    enum Count {
        STEPS,
        REGISTER,
        DAILY_REGISTER,
        ROLL_OVER,
        CHANGED_METER
    }

    private static final Map<String, Double> PER_KW =
            Map.of("W", 1000.0, "kW", 1.0, "MW", 0.001, "Wh", 1000.0, "kWh", 1.0);
    private static final double[] SHARES = {0.5, 0.3, 0.2};

    private final Random random;
    private final Shape shape;
    private final Count count;
    private final int stepMinutes;
    private final String unit;
    private final String separator;
    private final boolean decimalComma;
    private final String datePattern;
    private final double[] hourlyKw = new double[24 * DAYS];

    MeterExport(long seed) {
        random = new Random(new Random(seed).nextLong());
        shape = pick(Shape.values());
        count = shape == Shape.MATRIX || random.nextBoolean() ? Count.STEPS : pick(Count.values());
        stepMinutes = pick(10, 15, 30, 60);
        unit = count == Count.STEPS ? pick("W", "kW", "MW", "Wh", "kWh") : pick("Wh", "kWh");
        separator = pick(",", ";", "\t", "|");
        decimalComma = !separator.equals(",") && random.nextBoolean();
        datePattern = pick("yyyy-MM-dd", "dd/MM/yyyy", "M/d/yyyy", "dd.MM.yyyy", "d-MMM-yy");
        for (int hour = 0; hour < hourlyKw.length; hour++) {
            // A reset at midnight hides the day's last step, which is taken to be like the one before.
            hourlyKw[hour] = hour % 24 == 23
                    ? hourlyKw[hour - 1]
                    : Village.kw(Village.START.plusHours(hour)) + random.nextInt(20) / 10.0;
        }
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    double[] hourlyKw() {
        return hourlyKw.clone();
    }

    /** What somebody who knows the file would answer. */
    String answer(ImportOption option) {
        return switch (option) {
            case UNIT -> unit;
            case COLUMN, METER -> "all";
            case READINGS -> count == Count.STEPS ? "steps" : "register";
            case DECIMAL -> decimalComma ? "comma" : "point";
            default -> throw new AssertionError("the file leaves no doubt about " + option);
        };
    }

    byte[] bytes() {
        boolean unitInHeading = random.nextInt(3) > 0;
        List<List<String>> rows = new ArrayList<>();
        if (random.nextBoolean()) {
            rows.add(List.of("Relevé du village"));
            rows.add(List.of("Exported on", "2023-04-02"));
        }
        if (shape == Shape.MATRIX) {
            rows.addAll(matrix(unitInHeading));
        } else {
            rows.addAll(table(unitInHeading));
        }
        String text =
                rows.stream().map(row -> String.join(separator, row)).collect(Collectors.joining(pick("\n", "\r\n")));
        return text.getBytes(Charset.forName(pick("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")));
    }

    private List<List<String>> matrix(boolean unitInHeading) {
        int perDay = 1440 / stepMinutes;
        int later = pick(0, stepMinutes);
        List<List<String>> days = IntStream.range(0, DAYS)
                .mapToObj(day -> cells(
                        Tables.at(Village.START.plusDays(day), datePattern),
                        IntStream.range(0, perDay).mapToObj(step -> reading(day * perDay + step, 1))))
                .toList();
        Stream<String> times = IntStream.range(0, perDay)
                .mapToObj(step -> LocalTime.MIDNIGHT
                        .plusMinutes((long) step * stepMinutes + later)
                        .toString());
        return Stream.concat(
                        Stream.of(cells(unitInHeading ? "Date (" + unit + ")" : "Date", times)),
                        shuffledAbout(days).stream())
                .toList();
    }

    private static List<String> cells(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }

    private List<List<String>> table(boolean unitInHeading) {
        List<String> names = switch (shape) {
            case PHASES -> List.of("Load L1", "Load L2", "Load L3");
            case TOTAL_AND_PHASES -> List.of("L1", "L2", "L3", "Total");
            case CUSTOMERS -> List.of("Household load", "Mill", "Clinic");
            default -> List.of(pick("Consumption", "Value", "Demand"));
        };
        boolean twoColumns = random.nextBoolean();
        boolean volts = random.nextBoolean();
        List<String> leading = new ArrayList<>(twoColumns ? List.of("Date", "Time") : List.of("Timestamp"));
        if (shape == Shape.METERS) {
            leading.add(pick("meter_id", "Customer", "who"));
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                leading,
                names.stream().map(name -> unitInHeading ? name + " (" + unit + ")" : name),
                volts,
                "Voltage (V)"));
        if (!unitInHeading && random.nextBoolean()) {
            rows.add(row(Collections.nCopies(leading.size(), ""), names.stream().map(name -> unit), volts, "V"));
        }
        rows.addAll(shuffledAbout(readings(twoColumns, volts, leading.contains("meter_id") ? "700" : "M")));
        return rows;
    }

    private List<List<String>> readings(boolean twoColumns, boolean volts, String meterPrefix) {
        int steps = DAYS * 1440 / stepMinutes + (count == Count.STEPS ? 0 : 1);
        int lagSeconds = pick(0, 7, 120);
        String stamp = datePattern + (twoColumns ? "'\0'" : " ") + pick("HH:mm:ss", "h:mm:ss a");
        List<List<String>> rows = new ArrayList<>();
        for (int each = 0; each < steps * (shape == Shape.METERS ? SHARES.length : 1); each++) {
            int step = each % steps;
            int meter = each / steps;
            LocalDateTime time =
                    Village.START.plusMinutes((long) step * stepMinutes).plusSeconds((long) meter * lagSeconds);
            List<String> leading =
                    new ArrayList<>(List.of(Tables.at(time, stamp).split("\0", -1)));
            if (shape == Shape.METERS) {
                leading.add(meterPrefix + meter);
            }
            DoubleStream shares = switch (shape) {
                case COLUMN -> DoubleStream.of(1);
                case METERS -> DoubleStream.of(SHARES[meter]);
                case TOTAL_AND_PHASES -> DoubleStream.concat(Arrays.stream(SHARES), DoubleStream.of(1));
                default -> Arrays.stream(SHARES);
            };
            rows.add(row(
                    leading, shares.mapToObj(share -> reading(step, share)), volts, "" + (225 + random.nextInt(10))));
        }
        return rows;
    }

    private static List<String> row(List<String> leading, Stream<String> readings, boolean volts, String last) {
        return Stream.of(leading.stream(), readings, Stream.of(last).filter(any -> volts))
                .flatMap(cells -> cells)
                .toList();
    }

    /** Perhaps newest first, and perhaps with a second download of the first rows. */
    private List<List<String>> shuffledAbout(List<List<String>> rows) {
        List<List<String>> all = new ArrayList<>(rows);
        if (random.nextInt(3) == 0) {
            all.addAll(rows.subList(0, rows.size() / 5));
        }
        if (random.nextInt(3) == 0) {
            Collections.reverse(all);
        }
        return all;
    }

    private String reading(int step, double share) {
        int perHour = 60 / stepMinutes;
        double scale = share * PER_KW.get(unit);
        int from = count == Count.DAILY_REGISTER ? step - step % (24 * perHour) : 0;
        double counted = scale
                * IntStream.range(from, step)
                        .mapToDouble(each -> hourlyKw[each / perHour] / perHour)
                        .sum();
        double dial = 1e5 * PER_KW.get(unit);
        double value = switch (count) {
            case STEPS -> scale * hourlyKw[step / perHour] / (unit.endsWith("h") ? perHour : 1);
            case REGISTER -> 0.3 * dial + counted;
            case DAILY_REGISTER -> counted;
            case ROLL_OVER -> (0.999 * dial + counted) % dial;
            case CHANGED_METER -> counted + (step < 5 * 24 * perHour ? 0.3 : 0.07) * dial;
        };
        return String.format(decimalComma ? Locale.GERMANY : Locale.US, "%.7f", value);
    }

    @Override
    public String toString() {
        return shape + " " + count + " in " + unit + " every " + stepMinutes + " minutes";
    }
}
