package org.kisiwa.importing.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.text.Message;
import org.kisiwa.time.ModelYear;

/** Finds the runs of zeros that fall at times of day when the load is usually on. They may be blackouts, and not demand. */
public final class Outages {
    private static final int SHORTEST_H = 1;

    /** A time of day with load on fewer days than this is one at which the grid, or the customer, is often off anyway. */
    private static final double USUALLY = 0.6;

    private record Run(int from, int to) {}

    private final double[] year;
    private final int perDay;
    private final boolean[] usuallyOn;
    private final List<Run> runs = new ArrayList<>();

    /** {@code year} is the load as it was recorded, with NaN in its gaps. */
    public Outages(double[] year) {
        this.year = year;
        perDay = year.length / ModelYear.DAYS;
        usuallyOn = new boolean[perDay];
        // Days that are dark throughout say nothing of the usual hours, however many they are.
        int[] litDays = IntStream.range(0, ModelYear.DAYS)
                .filter(day ->
                        Arrays.stream(year, day * perDay, (day + 1) * perDay).anyMatch(kw -> kw > 0))
                .toArray();
        for (int time = 0; time < perDay; time++) {
            int ofDay = time;
            usuallyOn[time] = Arrays.stream(litDays)
                            .mapToDouble(day -> year[day * perDay + ofDay])
                            .filter(Double::isFinite)
                            .map(Math::signum)
                            .average()
                            .orElse(0)
                    >= USUALLY;
        }
        for (int from = 0, to = 0; to <= year.length; to++) {
            if (to == year.length || year[to] != 0) {
                Run run = new Run(from, to);
                if (to > from && hours(run) >= SHORTEST_H) {
                    runs.add(run);
                }
                from = to + 1;
            }
        }
    }

    private IntStream slots(Run run) {
        return IntStream.range(run.from(), run.to()).filter(slot -> usuallyOn[slot % perDay]);
    }

    private double hours(Run run) {
        return 24.0 * (double) slots(run).count() / perDay;
    }

    public boolean any() {
        return !runs.isEmpty();
    }

    /** Reports them, and turns them into gaps if the user asks for that. */
    public void settle(ImportOptions options, List<Message> notes) {
        boolean fill = options.says(ImportOption.OUTAGES, "fill");
        if (runs.isEmpty()) {
            return;
        }
        Run longest = Collections.max(runs, Comparator.comparingDouble(this::hours));
        Message found = Message.warning(
                "import.outages.found",
                runs.size(),
                runs.stream().mapToDouble(this::hours).sum(),
                hours(longest),
                ModelYear.hour(slots(longest).findFirst().orElseThrow() * 24 / perDay));
        notes.add(found.followedBy(fill ? Message.of("import.outages.filled") : Message.of("import.outages.kept")));
        if (fill) {
            runs.forEach(run -> slots(run).forEach(slot -> year[slot] = Double.NaN));
        }
    }
}
