package org.kisiwa.importing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Fixes a station's wind as the paper does: gaps from its neighbours, and the level from a known mean. */
final class WindRepair {
    private WindRepair() {}

    /** Each neighbour is first scaled to this station over the times that both have, so that a windier one adds no bias. */
    static void fillFromNeighbours(
            double @Nullable [] wind, ImportOptions options, double siteOffsetH, List<Message> notes) {
        if (wind == null || options.neighbours().isEmpty()) {
            return;
        }
        ImportOptions windOnly = options.withNeighbours(List.of())
                .with(ImportOption.COLUMN, "")
                .with(ImportOption.UTC_OFFSET, Double.isNaN(siteOffsetH) ? "" : Numbers.plain(siteOffsetH));
        List<Series> neighbours = options.neighbours().stream()
                .map(file -> matched(wind, Importer.neighbourWind(file, windOnly), file))
                .toList();
        long before = Arrays.stream(wind).filter(Double::isNaN).count();
        Arrays.setAll(wind, slot -> Double.isNaN(wind[slot]) ? meanAt(slot, neighbours) : wind[slot]);
        double filledH =
                (before - Arrays.stream(wind).filter(Double::isNaN).count()) * (double) ModelYear.HOURS / wind.length;
        notes.add(Message.warning("import.wind.filled", filledH));
    }

    private static double meanAt(int slot, List<Series> neighbours) {
        DoubleStream speeds = neighbours.stream().mapToDouble(other -> other.get(slot));
        return speeds.filter(Double::isFinite).average().orElse(Double.NaN);
    }

    private static Series matched(double[] wind, double[] neighbour, Path file) {
        Series other = Series.of(neighbour).resampled(wind.length);
        int[] shared = IntStream.range(0, wind.length)
                .filter(slot -> !Double.isNaN(wind[slot] + other.get(slot)))
                .toArray();
        double theirs = Arrays.stream(shared).mapToDouble(other::get).sum();
        if (theirs == 0) {
            throw InputException.of("import.wind.noOverlap", file.getFileName());
        }
        return other.times(Arrays.stream(shared).mapToDouble(slot -> wind[slot]).sum() / theirs);
    }

    /** Returns the factor by which it scaled. */
    static double scaleToMean(double @Nullable [] wind, ImportOptions options, List<Message> notes) {
        OptionalDouble wanted = options.number(ImportOption.WIND_MEAN, Range.of(0.1, 20));
        if (wind == null || wanted.isEmpty()) {
            return 1;
        }
        double factor = Numbers.share(wanted.getAsDouble(), Series.of(wind).mean());
        Arrays.setAll(wind, slot -> wind[slot] * factor);
        notes.add(Message.warning("import.wind.scaled", factor, Amount.plain(wanted.getAsDouble())));
        return factor;
    }
}
