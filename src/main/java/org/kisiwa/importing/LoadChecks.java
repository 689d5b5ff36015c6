package org.kisiwa.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kisiwa.data.ShortPeak;
import org.kisiwa.importing.time.Stretch;
import org.kisiwa.importing.time.Timeline;
import org.kisiwa.plant.OperationInputs;
import org.kisiwa.resource.Loads;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** The last look at a load, for a shape or a size that its owner should know of. */
final class LoadChecks {
    /** One hour this many times above nearly all others is more often a fault of the meter than a demand. */
    private static final double LONE_SPIKE = 10;

    private LoadChecks() {}

    /** The highest reading of the year that is read, if its steps are shorter than an hour. */
    static Optional<ShortPeak> shortPeak(Timeline timeline, double[] kw, Stretch stretch) {
        int[] starts = timeline.starts();
        return IntStream.range(0, timeline.stepMinutes() < 60 ? starts.length : 0)
                .filter(row -> starts[row] >= stretch.from() && starts[row] < stretch.to() && !Double.isNaN(kw[row]))
                .mapToDouble(row -> kw[row])
                .max()
                .stream()
                .mapToObj(peakKw -> new ShortPeak(Numbers.significant(peakKw, 7), timeline.stepMinutes()))
                .findFirst();
    }

    /** Looks at the slots as they were recorded, before a short log is repeated. */
    static Optional<Message> loneSpike(double[] recordedKw) {
        double[] drawn = Arrays.stream(recordedKw).filter(kw -> kw > 0).sorted().toArray();
        if (drawn.length < 100) {
            return Optional.empty();
        }
        double peakKw = drawn[drawn.length - 1];
        double usualKw = drawn[(int) (0.99 * (drawn.length - 1))];
        int slot = IntStream.range(0, recordedKw.length)
                .filter(i -> recordedKw[i] == peakKw)
                .findFirst()
                .orElseThrow();
        Text when = ModelYear.hour(slot / (recordedKw.length / ModelYear.HOURS));
        return Optional.of(Message.warning("import.load.spike", peakKw, when, usualKw))
                .filter(any -> peakKw > LONE_SPIKE * usualKw);
    }

    static List<Message> onYear(double[] kw, Optional<ShortPeak> shortPeak, boolean outagesReported) {
        Series hours = Series.of(kw).means(ModelYear.HOURS);
        if (hours.max() == 0) {
            throw InputException.of("import.load.none");
        }
        List<Message> notes = new ArrayList<>();
        Loads.implausiblePeak(hours).ifPresent(notes::add);
        shortPeak
                .filter(peak -> peak.isWellAbove(hours.max()))
                .ifPresent(peak -> notes.add(Message.warning(
                        "import.load.shortPeak",
                        peak.kw(),
                        peak.minutes(),
                        hours.max(),
                        OperationInputs.STEP_MINUTES)));
        long zeros = hours.stream().filter(mean -> mean == 0).count();
        if (zeros > ModelYear.HOURS / 100 && !outagesReported) {
            notes.add(Message.warning("import.load.zeros", Amount.fixed((double) zeros, 0)));
        }
        return notes;
    }
}
