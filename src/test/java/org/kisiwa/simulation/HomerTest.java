package org.kisiwa.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.ReferenceData;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;

/** The designs that HOMER Pro 3.18.4 simulated for Ada Foah, from Felix Okumo's study. */
class HomerTest {
    /** The study's plant has a fixed cost of 500 a year, which is no part of any component. */
    private static final double FIXED_COST = 4909;

    private static final String AC =
            " pv.acFraction=1 pv.inverterEfficiency=1 pv.inverterRatio=1 wind.bus=ac converter.omFraction=0.02857143 ";

    /** Our net present cost beside HOMER's. */
    private record Pair(double ours, double theirs) {
        double error() {
            return ours / theirs - 1;
        }
    }

    private static List<Pair> compare(String rule, String assignments) throws IOException {
        List<String[]> yields = rows("yields.csv");
        Scenario site = new Scenario(
                "Ada Foah",
                Fixtures.settings(Files.readString(ReferenceData.file("adafoah/settings.txt"))
                                .replace(' ', ';')
                        + AC
                        + assignments),
                SiteData.NONE
                        .with(Quantity.PV_YIELD, column(yields, 0, 1))
                        .with(Quantity.WIND_YIELD, column(yields, 1, 50))
                        .with(Quantity.LOAD, column(rows("load.csv"), 0, 1)));
        List<String[]> theirs =
                rows("homer.csv").stream().filter(row -> row[0].equals(rule)).toList();
        List<Result> ours = new Evaluator(site)
                .evaluate(theirs.stream()
                        .map(row -> Fixtures.design(
                                Double.parseDouble(row[1]),
                                Double.parseDouble(row[2]),
                                100 * Double.parseDouble(row[3]),
                                60))
                        .toList());
        List<Pair> pairs = IntStream.range(0, ours.size())
                .mapToObj(i -> new Pair(ours.get(i).costs().npc() + FIXED_COST, Double.parseDouble(theirs.get(i)[8])))
                .toList();
        double[] errors =
                pairs.stream().mapToDouble(pair -> 100 * pair.error()).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%s %s: %.2f%% to %.2f%%, median %.2f%%, %d of %d within 0.5%%%n",
                rule,
                assignments,
                errors[0],
                errors[errors.length - 1],
                errors[errors.length / 2],
                within(pairs, 0.005),
                errors.length);
        return pairs;
    }

    private static long within(List<Pair> pairs, double share) {
        return pairs.stream().filter(pair -> Math.abs(pair.error()) < share).count();
    }

    private static List<String[]> rows(String name) throws IOException {
        return Files.readAllLines(ReferenceData.file("adafoah/" + name)).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    private static Source column(List<String[]> rows, int column, double unitKw) {
        return Fixtures.hourly(hour -> Double.parseDouble(rows.get(hour)[column]) / unitKw);
    }

    private static void assertSameBest(List<Pair> pairs) {
        assertThat(Collections.min(pairs, Comparator.comparingDouble(Pair::ours)))
                .isEqualTo(Collections.min(pairs, Comparator.comparingDouble(Pair::theirs)));
    }

    @Test
    void underLoadFollowingEveryDesignIsWithinHalfAPercent() throws IOException {
        List<Pair> pairs = compare("LF", "");
        assertThat(within(pairs, 0.005)).isEqualTo(144);
        assertSameBest(pairs);
    }

    @Test
    void underCycleChargingUsingTheBatteryFirstExplainsMostOfTheGap() throws IOException {
        List<Pair> plain = compare("CC", "operation.rule=cycle-charging");
        List<Pair> batteryFirst = compare("CC", "operation.rule=cycle-charging operation.batteryFirst=true");
        assertThat(within(batteryFirst, 0.005)).isGreaterThan(within(plain, 0.005) + 20);
        assertThat(within(batteryFirst, 0.04)).isEqualTo(144).isGreaterThan(within(plain, 0.04));
    }
}
