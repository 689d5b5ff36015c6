package org.kisiwa.importing.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;

/** Fills the gaps of one quantity's year, or refuses where there are too many. */
public final class Gaps {
    private static final double SHORT_H = 3;
    private static final double MAX_SHARE = 0.1;
    private static final int MAX_DAYS = 14;

    /** A load that spans fewer days than this is a sample to repeat, not a year with gaps. */
    private static final int PART_YEAR_DAYS = ModelYear.DAYS - MAX_DAYS;

    private record Gap(int from, int length) {}

    private final Quantity quantity;
    private final double[] year;
    private final double[] given;
    private final int perDay;

    private Gaps(Quantity quantity, double[] year) {
        this.quantity = quantity;
        this.year = year;
        given = year.clone();
        perDay = year.length / ModelYear.DAYS;
    }

    /** Fills {@code year} in place. {@code spanDays} is the length of the record from its first row to its last. */
    public static void fill(
            Quantity quantity,
            double[] year,
            double spanDays,
            IntUnaryOperator weekday,
            ImportOptions options,
            List<Message> notes) {
        Gaps gaps = new Gaps(quantity, year);
        List<Gap> found = gaps.find();
        if (found.isEmpty()) {
            return;
        }
        if (quantity == Quantity.LOAD && spanDays < PART_YEAR_DAYS) {
            double missing =
                    1 - (double) Arrays.stream(year).filter(Double::isFinite).count() / gaps.perDay / spanDays;
            gaps.requireFew(missing, new Gap(0, 0), options);
            Repeats.toYear(year, weekday);
            notes.add(
                    missing > 0.005
                            ? Message.warning("import.gaps.repeatedWithGaps", spanDays, Amount.percent(missing))
                            : Message.warning("import.gaps.repeated", spanDays));
            return;
        }
        if (spanDays < ModelYear.DAYS / 2.0) {
            throw InputException.of(
                    quantity == Quantity.RIVER_FLOW ? "import.flow.partYear" : "import.gaps.partYear", spanDays);
        }
        double share = (double) found.stream().mapToInt(Gap::length).sum() / year.length;
        gaps.requireFew(share, Collections.max(found, Comparator.comparingInt(Gap::length)), options);
        if (quantity == Quantity.RIVER_FLOW) {
            // A river has no daily rhythm to keep, and to copy days would repeat a flood.
            found.forEach(gaps::interpolate);
            notes.add(Message.warning("import.flow.filled", Numbers.significant(share * ModelYear.DAYS, 3)));
            return;
        }
        double shortH =
                found.stream().filter(gaps::isShort).mapToDouble(gaps::hours).sum();
        double longH = found.stream().mapToDouble(gaps::hours).sum() - shortH;
        found.forEach(gap -> {
            if (gaps.isShort(gap)) {
                gaps.interpolate(gap);
            } else {
                gaps.copyLikeDays(gap);
            }
        });
        notes.add(Message.warning("import.gaps.filled", quantity, shortH + longH, shortH, longH));
    }

    private double at(int slot) {
        return given[Math.floorMod(slot, given.length)];
    }

    private double hours(Gap gap) {
        return 24.0 * gap.length() / perDay;
    }

    private boolean isShort(Gap gap) {
        return hours(gap) <= SHORT_H;
    }

    private List<Gap> find() {
        if (Arrays.stream(given).allMatch(Double::isNaN)) {
            throw InputException.of("import.gaps.noReadings", quantity);
        }
        List<Gap> gaps = new ArrayList<>();
        for (int slot = 0; slot < given.length; slot++) {
            if (Double.isNaN(at(slot)) && !Double.isNaN(at(slot - 1))) {
                int length = 1;
                while (Double.isNaN(at(slot + length))) {
                    length++;
                }
                gaps.add(new Gap(slot, length));
            }
        }
        return gaps;
    }

    private void requireFew(double share, Gap longest, ImportOptions options) {
        OptionalDouble allowed = options.number(ImportOption.MAX_GAPS, Range.of(0, 50));
        if (allowed.isPresent()
                ? share <= allowed.getAsDouble() / 100
                : share <= MAX_SHARE && longest.length() <= MAX_DAYS * perDay) {
            return;
        }
        Amount percent = Amount.percent(share);
        Text firstDay = ModelYear.day(longest.from() / perDay);
        Message missing = longest.length() < perDay
                ? Message.error(
                        longest.length() == 0 ? "import.gaps.inRecord" : "import.gaps.inYear", quantity, percent)
                : Message.error("import.gaps.long", quantity, percent, hours(longest) / 24, firstDay);
        Message problem = missing.followedBy(
                switch (quantity) {
                    case LOAD -> Message.of("import.gaps.tooManyLoad");
                    case RIVER_FLOW -> Message.of("import.gaps.tooManyFlow");
                    case WIND_SPEED -> Message.of("import.gaps.tooManyWind");
                    default -> Message.of("import.gaps.tooMany");
                });
        Message offer = problem.followedBy(Message.of("import.gaps.accept"));
        List<String> enough = List.of(Numbers.plain(Math.ceil(100 * share)));
        throw share > 0.5 ? new InputException(problem) : new Ambiguity(offer, ImportOption.MAX_GAPS, enough);
    }

    private void interpolate(Gap gap) {
        double before = at(gap.from() - 1);
        double after = at(gap.from() + gap.length());
        for (int i = 0; i < gap.length(); i++) {
            year[(gap.from() + i) % year.length] = before + (after - before) * (i + 1) / (gap.length() + 1);
        }
    }

    /** Copies the days before the gap, or after it, so that their ups and downs are kept. A load's are whole weeks away. */
    private void copyLikeDays(Gap gap) {
        int period = quantity == Quantity.LOAD ? 7 * perDay : perDay;
        int nearest = (gap.length() + period - 1) / period;
        for (int slot = gap.from(); slot < gap.from() + gap.length(); slot++) {
            int target = slot;
            int direction = gap.from() >= nearest * period ? -1 : 1;
            year[slot % year.length] = IntStream.range(nearest, nearest + ModelYear.DAYS)
                    .flatMap(away -> IntStream.of(direction * away, -direction * away))
                    .mapToDouble(away -> at(target + away * period))
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElseThrow(() -> InputException.of(
                            "import.gaps.everyDay", quantity, ModelYear.clock(target % perDay * 24 / perDay)));
        }
    }
}
