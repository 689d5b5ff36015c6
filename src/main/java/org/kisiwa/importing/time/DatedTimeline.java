package org.kisiwa.importing.time;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kisiwa.importing.cell.StampText;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.table.Layout;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.time.ModelYear;

/** Makes a timeline from stamps: the order of day and month, the step, daylight saving, and which end of a step is stamped. */
public final class DatedTimeline {
    private final RawTable table;
    private final Layout layout;
    private final ImportOptions options;

    private DatedTimeline(RawTable table, Layout layout, ImportOptions options) {
        this.table = table;
        this.layout = layout;
        this.options = options;
    }

    public static Timeline of(RawTable table, Layout layout, TimeColumns time, ImportOptions options) {
        return new DatedTimeline(table, layout, options).build(time);
    }

    /** When each row was stamped, before anything is made of the steps between them. */
    public static Instants instants(RawTable table, Layout layout, ImportOptions options) {
        DatedTimeline stamped = new DatedTimeline(table, layout, options);
        return stamped.inStandardTime(stamped.inBestOrder());
    }

    private Timeline build(TimeColumns time) {
        long[] stamps = table.stamps();
        int[] minutes = inBestOrder();
        if (options.kind() == ImportOptions.Kind.FLOW) {
            // A day's value holds for the day that is written, whatever the hour or the zone of the reading.
            int[] days = IntStream.range(0, minutes.length)
                    .map(row -> minutes[row] - StampText.minute(stamps[row]))
                    .toArray();
            if (isDayByDay(days)) {
                return new Timeline(days, Timeline.DAY, true, Double.NaN);
            }
        }
        Instants instants = inStandardTime(minutes);
        int step = (int) Timeline.chosenStep(options).orElseGet(() -> commonestStep(minutes));
        if (instants.mayHideDaylightSaving() && DaylightSaving.remove(minutes, step)) {
            layout.notes.add(DaylightSaving.note());
        }
        int backMinutes = StampMarks.minutesToStart(table, minutes, step, layout, time, options);
        Arrays.setAll(minutes, i -> minutes[i] - backMinutes);
        return new Timeline(minutes, step, true, instants.offsetH());
    }

    private Instants inStandardTime(int[] minutes) {
        long[] stamps = table.stamps();
        OptionalInt standard = Arrays.stream(stamps)
                .filter(StampText::hasOffset)
                .mapToInt(StampText::offsetMinutes)
                .min();
        if (standard.isEmpty()) {
            if (layout.clockZone
                    .filter(zone -> DaylightSaving.remove(minutes, zone))
                    .isPresent()) {
                layout.notes.add(DaylightSaving.note());
            }
            return new Instants(minutes, Double.NaN, Double.isNaN(layout.stampOffsetH));
        }
        for (int row = 0; row < minutes.length; row++) {
            if (StampText.hasOffset(stamps[row])) {
                minutes[row] -= StampText.offsetMinutes(stamps[row]) - standard.getAsInt();
            }
        }
        return new Instants(minutes, standard.getAsInt() / 60.0, false);
    }

    /** Whether most rows are followed by one on the next day. */
    private static boolean isDayByDay(int[] days) {
        int[] sorted = Arrays.stream(days).sorted().toArray();
        long followed = IntStream.range(1, sorted.length)
                .filter(row -> sorted[row] - sorted[row - 1] == Timeline.DAY)
                .count();
        return followed > 0.6 * sorted.length;
    }

    /** Of the orders in which every date is real, the one that keeps the record closest together. */
    private int[] inBestOrder() {
        boolean open = Arrays.stream(table.stamps()).anyMatch(stamp -> !StampText.isOrdered(stamp));
        List<String> orders = options.get(ImportOption.DATE_ORDER)
                .map(List::of)
                .orElse(open ? ImportOption.DATE_ORDER.words() : List.of("ymd"));
        List<String> possible = orders.stream()
                .filter(order -> firstUnreal(order) == table.rows())
                .toList();
        if (possible.isEmpty()) {
            int row = orders.stream().mapToInt(this::firstUnreal).max().orElseThrow();
            throw InputException.of("import.dates.unreal", table.lines()[row]);
        }
        if (possible.size() == 1) {
            return minutes(possible.get(0));
        }
        if (options.kind() == ImportOptions.Kind.LOAD
                && possible.containsAll(List.of("dmy", "mdy"))
                && Arrays.stream(table.stamps()).allMatch(stamp -> StampText.minute(stamp) == 0)) {
            // Twelve monthly totals would lie closer together as twelve days.
            throw new Ambiguity(
                    Message.error("import.dates.whichOrder"), ImportOption.DATE_ORDER, List.of("dmy", "mdy"));
        }
        Map<String, Integer> spans =
                possible.stream().collect(Collectors.toMap(order -> order, order -> span(minutes(order))));
        List<String> closest = possible.stream()
                .filter(order -> Objects.equals(spans.get(order), Collections.min(spans.values())))
                .toList();
        if (Collections.min(spans.values()) > Timeline.DAY) {
            if (closest.size() > 1) {
                throw new Ambiguity(Message.error("import.dates.whichOrder"), ImportOption.DATE_ORDER, closest);
            }
            layout.notes.add(
                    switch (closest.get(0)) {
                        case "dmy" -> Message.warning("import.dates.takenDmy");
                        case "mdy" -> Message.warning("import.dates.takenMdy");
                        default -> Message.warning("import.dates.takenYmd");
                    });
        }
        return minutes(closest.get(0));
    }

    private static int span(int[] minutes) {
        IntSummaryStatistics range = Arrays.stream(minutes).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    private int firstUnreal(String order) {
        return IntStream.range(0, table.rows())
                .filter(row -> dayOf(table.stamps()[row], order, 2020).isEmpty())
                .findFirst()
                .orElse(table.rows());
    }

    private int[] minutes(String order) {
        boolean leap = Arrays.stream(table.stamps())
                .anyMatch(stamp -> StampText.field(stamp, 1) == 2 && StampText.field(stamp, 2) == 29);
        int usualYear = leap ? 2020 : ModelYear.START.getYear();
        return Arrays.stream(table.stamps())
                .mapToInt(stamp ->
                        (int) dayOf(stamp, order, usualYear).orElseThrow().toEpochDay() * Timeline.DAY
                                + StampText.minute(stamp))
                .toArray();
    }

    private static Optional<LocalDate> dayOf(long stamp, String chosenOrder, int usualYear) {
        String order = StampText.isOrdered(stamp) ? "ymd" : chosenOrder;
        int written = StampText.field(stamp, order.indexOf('y'));
        int year = StampText.isOrdered(stamp) && written == 0 ? usualYear : StampText.fullYear(written);
        int month = StampText.field(stamp, order.indexOf('m'));
        int day = StampText.field(stamp, order.indexOf('d'));
        boolean real = year >= 1900
                && year <= 2200
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return real ? Optional.of(LocalDate.of(year, month, day)) : Optional.empty();
    }

    private int commonestStep(int[] minutes) {
        int[] sorted = minutes.clone();
        Arrays.sort(sorted);
        int[] counts = new int[Timeline.DAY + 1];
        for (int i = 1; i < sorted.length; i++) {
            counts[Math.min(Timeline.DAY, sorted[i] - sorted[i - 1])]++;
        }
        int step = IntStream.rangeClosed(1, Timeline.DAY)
                .boxed()
                .max(Comparator.comparingInt(gap -> counts[gap]))
                .orElseThrow();
        boolean river = options.kind() == ImportOptions.Kind.FLOW;
        if (counts[step] == 0 || step > (river ? Timeline.DAY / 2 : 60)) {
            throw InputException.of(river ? "import.flow.tooFarApart" : "import.dates.tooFarApart");
        }
        return step;
    }
}
