package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.Fixtures;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.WeightInputs;

/** Figures that are true, and would lead to a wrong decision if they stood alone. */
class MisleadingFiguresTest {
    private static final String TAMALE = "src/test/resources/sites/tamale.kisiwa";
    private static final String NO_GENERATOR = "--set generator.ratedKw=0 --set search.maxDpsp=0";

    @Test
    void aSearchSaysWhatTheWeightsCostAndWarnsWhenTheyBuyNothing() throws IOException {
        JsonNode found = Run.of("optimize", TAMALE, NO_GENERATOR, "--json").json();

        assertThat(found.get("npc").asDouble()).isCloseTo(304_699, within(1.0));
        // 215,179 is the optimum without the weight on dumped energy, so the cheapest cannot cost more.
        assertThat(found.at("/cheapest/npc").asDouble()).isBetween(210_000.0, 215_180.0);
        assertThat(found.at("/cheapest/dpsp").asDouble()).isLessThan(1e-9);
        assertThat(found.get("costOfWeights").asDouble()).isGreaterThan(89_500);
        assertThat(found.get("warnings").toString()).contains("no worse on emissions and unmet load", "weights.repg");
    }

    @Test
    void theCheapestDesignCanBeTakenWithoutChangingTheWeights(@TempDir Path folder) throws IOException {
        Path file = Files.copy(Path.of(TAMALE), folder.resolve("site.kisiwa"));

        assertThat(Run.of("optimize", file, NO_GENERATOR).out()).contains("Your weights make energy 4", "--cheapest");
        Run.of("optimize", file, NO_GENERATOR, "--cheapest --save");

        Scenario saved = ProjectFile.open(file).current();
        assertThat(Fixtures.simulate(saved).costs().npc()).isLessThan(215_180);
        assertThat(saved.settings().get(WeightInputs.REPG)).isEqualTo(0.2);
    }

    @Test
    void twoDesignsThatBothEndOnTheLimitAreEquallyReliable() throws IOException {
        assertThat(Run.of("optimize", TAMALE, "--set search.sizeGenerator=true --json")
                        .json()
                        .get("warnings")
                        .toString())
                .contains("no worse");
    }

    @Test
    void aCheapestDesignThatWillNotLastIsNotRecommended() {
        String out = Run.of("optimize", TAMALE, "--set generator.ratedKw=0").out();

        assertThat(out)
                .contains(
                        "282 modules, 138 kWh",
                        "as the cheapest design ages, its unmet load reaches 8.2%",
                        "Warnings on the cheapest design")
                .doesNotContain("Take the cheapest");
    }

    @Test
    void theBatteryPriceCarriesTheWarningsOfItsDesigns() {
        assertThat(Run.of("battery-price", TAMALE, "--set finance.inflationRate=0.2 --set search.sizePv=false")
                        .out())
                .contains("real discount rate is negative");
    }

    @Test
    void weightsThatBuyLessFuelArePricedWithoutAWarning() throws IOException {
        JsonNode found = Run.of("optimize", TAMALE, "--set weights.repg=0 --set weights.emissions=2 --json")
                .json();

        assertThat(found.get("co2Kg").asDouble())
                .isLessThan(found.at("/cheapest/co2Kg").asDouble());
        assertThat(found.get("costOfWeights").asDouble()).isPositive();
        assertThat(found.get("warnings").toString()).doesNotContain("no worse");
    }

    @Test
    void aRowWithAnUnbelievableBatteryCarriesItsWarningAndIsNotBest() {
        String out = Run.of("compare src/test/resources/sites/timbila.kisiwa --by strategy")
                .out();

        Matcher footnote = Pattern.compile("\\[(\\d+)] The battery is costed with a life of 3\\d")
                .matcher(out);
        assertThat(footnote.find()).as(out).isTrue();
        assertThat(out.lines().filter(line -> line.contains("Generator charges, replace by cycles")))
                .singleElement()
                .asString()
                .containsPattern("\\[(\\d+, )*" + footnote.group(1) + "\\b")
                .doesNotContain("*");
        assertThat(out.lines().filter(line -> line.contains("Generator charges, replace by age")))
                .singleElement()
                .asString()
                .contains("*0.192");
    }

    @Test
    void aDayPlanLeadsWithTheLoadThatTheCheaperScheduleDrops() {
        String out = Run.of("dispatch", TAMALE, "--day worst --set generator.ratedKw=3 --set battery.capacityKwh=60")
                .out();

        assertThat(out.lines().findFirst().orElseThrow())
                .startsWith("Load following leaves 21.8% of the day's load unmet")
                .contains("because it does not supply that load");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dispatch --day 5 --seed 4|--seed",
                "compare --by scenario --seed 4|--seed",
                "sweep --vary pv.count=1:2:2 --hold --seed 4|--seed",
                "control --days 1 --error 0 --seed 4|--seed",
                "optimize --solver exhaustive --set search.pvMax=2 --set search.batteryMaxKwh=2 --seed 4|--seed",
                "dispatch --day 5 --set battery.capacityKwh=0 --soc-start 0.5|--soc-start",
                "dispatch --day 5 --stress low-wind|Low wind"
            })
    void anOptionThatDoesNothingSaysSo(String line, String option) throws IOException {
        String[] parts = line.split(" ", 2);

        assertThat(Run.of(parts[0], TAMALE, parts[1], "--json").json().get("warnings"))
                .anyMatch(warning -> warning.asText().startsWith("No effect")
                        && warning.asText().contains(option));
    }

    @Test
    void aSeedThatIsUsedPassesWithoutAWord() {
        assertThat(Run.of("dispatch", TAMALE, "--day 5 --stress peaky --seed 4").out())
                .contains("Best schedule")
                .doesNotContain("No effect");
    }

    @Test
    void aUnitForAQuantityThatNoFileHasSaysSo(@TempDir Path folder) throws IOException {
        Path sun = Fixtures.writeYear(
                folder.resolve("sun.csv"), "ghi_w_m2", hour -> hour % 24 >= 8 && hour % 24 < 16 ? "600" : "0");
        Path wind = Fixtures.writeYear(folder.resolve("wind.csv"), "wind speed", hour -> "18");
        Path load = Fixtures.writeYear(folder.resolve("load.csv"), "load_kw", hour -> "5");

        assertThat(Run.of("inspect weather", sun, "--unit wind=km/h").out()).contains("No effect", "--unit wind=km/h");
        Run both = Run.of(
                "new",
                folder.resolve("site.kisiwa"),
                "--weather",
                sun,
                "--weather",
                wind,
                "--load",
                load,
                "--unit wind=km/h --json");
        assertThat(both.json().get("warnings").toString()).doesNotContain("No effect");
    }
}
