package org.kisiwa.importing.meter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kisiwa.importing.table.Limits;
import org.kisiwa.importing.time.DaylightSaving;
import org.kisiwa.importing.time.Instants;
import org.kisiwa.importing.time.Overlaps;
import org.kisiwa.importing.time.RawTable;
import org.kisiwa.importing.time.Timeline;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;

/** One meter's rows in order of time, without repeats, and how often they come. */
@SuppressWarnings("ArrayRecordComponent") // millions of rows, never compared, and handed on without a copy
record Track(String name, int[] rows, Cadence cadence, boolean underAMinute) {
    /** A meter with fewer rows than this does not show its own step. */
    private static final int ENOUGH_ROWS = 24;

    /** Takes daylight saving out of the minutes where the stamps show it. {@code secondsApart} is what the first rows suggest, and may be due to many meters. */
    static List<Track> of(
            Meters meters,
            Instants instants,
            RawTable table,
            boolean secondsApart,
            OptionalDouble chosenStep,
            List<Message> notes) {
        int[] minutes = instants.minutes();
        List<Cadence> cadences = meters.all().stream()
                .map(meter -> chosenStep.isPresent()
                        ? new Cadence((int) chosenStep.getAsDouble(), true, true)
                        : Cadence.of(pick(minutes, meter.rows())))
                .toList();
        Cadence common = commonest(cadences);
        List<Track> tracks = new ArrayList<>();
        boolean summerTime = false;
        long dropped = 0;
        for (Meters.Meter meter : meters.all()) {
            Limits.stopIfCancelled();
            Cadence own = cadences.get(tracks.size());
            // Rows that are far apart, among meters that report often, are a meter that was seldom reached.
            boolean shows = own.exact() && meter.rows().length >= ENOUGH_ROWS && own.stepMinutes() <= Timeline.DAY;
            Cadence cadence = shows ? own : common;
            summerTime |= instants.mayHideDaylightSaving() && removeDaylightSaving(meter.rows(), minutes, cadence);
            int[] ordered = Overlaps.inOrder(meter.rows(), minutes);
            boolean underAMinute =
                    secondsApart && cadence.stepMinutes() == 1 && 3 * repeats(ordered, minutes) > ordered.length;
            int[] rows = underAMinute
                    ? ordered
                    : Overlaps.withoutRepeats(ordered, minutes, table.columns().values());
            dropped += ordered.length - rows.length;
            tracks.add(new Track(meter.name(), rows, cadence, underAMinute));
        }
        if (summerTime) {
            notes.add(DaylightSaving.note());
        }
        if (dropped > 0) {
            notes.add(Overlaps.note(dropped));
        }
        if (dropped >= tracks.stream().mapToLong(track -> track.rows().length).sum()) {
            notes.add(Message.warning("import.dates.allTwice"));
        }
        return tracks;
    }

    private static Cadence commonest(List<Cadence> cadences) {
        Map<Integer, Long> counts =
                cadences.stream().collect(Collectors.groupingBy(Cadence::stepMinutes, Collectors.counting()));
        return cadences.stream()
                .filter(cadence -> cadence.stepMinutes() > 0)
                .max(Comparator.<Cadence>comparingLong(cadence -> counts.getOrDefault(cadence.stepMinutes(), 0L))
                        .thenComparing(Cadence::regular))
                .orElseThrow(() -> InputException.of("import.dates.oneTime"));
    }

    private static boolean removeDaylightSaving(int[] rows, int[] minutes, Cadence cadence) {
        int[] own = pick(minutes, rows);
        if (cadence.stepMinutes() > 60 || !DaylightSaving.remove(own, cadence.stepMinutes())) {
            return false;
        }
        IntStream.range(0, rows.length).forEach(i -> minutes[rows[i]] = own[i]);
        return true;
    }

    static int[] pick(int[] minutes, int[] rows) {
        return Arrays.stream(rows).map(row -> minutes[row]).toArray();
    }

    /** How many rows give the time before them another reading. */
    long conflicts(int[] minutes) {
        return underAMinute ? 0 : repeats(rows, minutes);
    }

    private static long repeats(int[] rows, int[] minutes) {
        return IntStream.range(1, rows.length)
                .filter(i -> minutes[rows[i]] == minutes[rows[i - 1]])
                .count();
    }
}
