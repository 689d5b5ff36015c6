package org.kisiwa.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kisiwa.Fixtures;
import org.kisiwa.Records;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Monitor;
import org.kisiwa.solver.Workers;
import org.kisiwa.study.BatteryPrice;
import org.kisiwa.study.ConfidenceCost;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Pareto;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.study.Sweep;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.study.Vary;
import org.kisiwa.text.Message;

class ConfidenceTest {
    /** Only the demand is uncertain, and only the generator is sized, so the answer is a percentile of the demand. */
    private static final String GENERATOR_ALONE =
            "search.sizeGenerator=true search.sizePv=false search.sizeBattery=false search.maxDpsp=0 search.wholeUnits=false"
                    + " weights.emissions=0 weights.dpsp=0 weights.repg=0 weights.nonRenewable=0 uncertainty.demandSpread=0.2 ";

    @ParameterizedTest
    @CsvSource({"0.7, 0.5244", "0.9, 1.2816", "0.99, 2.3263"})
    void ratesAGeneratorForThatPercentileOfTheDemand(double confidence, double normal) {
        Optimum optimum =
                Fixtures.optimize(Fixtures.squareSite(GENERATOR_ALONE + "search.confidence=" + confidence), 1);

        // The steady 10 kW are log-normal. A thousand draws place these percentiles to 1 or 2%.
        double expectedKw = 10 * Math.exp(normal * Math.sqrt(Math.log(1 + 0.2 * 0.2)));
        assertThat(optimum.isFeasible()).isTrue();
        assertThat(optimum.analysis().result().design().generatorKw())
                .isCloseTo(expectedKw, withinPercentage(confidence > 0.9 ? 6 : 3));
    }

    /** The published sample has the paper's narrow bounds and no limit, so it is given the usual ones. */
    @ParameterizedTest
    @EnumSource(Sample.class)
    void sizedForNineInTenAPlantWithNoGeneratorMissesAboutOneFreshFutureInTen(Sample sample) {
        Scenario scenario = Fixtures.set(
                sample.open().current(),
                "generator.ratedKw=0 search.confidence=0.9 search.maxDpsp=0.01 search.pvMax=auto search.windMax=auto search.batteryMaxKwh=auto"
                        + (sample == Sample.TIMBILA_PUBLISHED ? " battery.maxPowerKw=auto" : ""));

        Optimum optimum = Fixtures.optimize(scenario, 1);

        Uncertainty fresh = Uncertainty.run(optimum.analysis().scenario(), Optional.empty(), Fixtures.CONTEXT);
        assertThat(optimum.isFeasible()).isTrue();
        assertThat(fresh.designs().get(0).lcoe().size()).isEqualTo(1000);
        assertThat(fresh.designs().get(0).chanceOfMissingLimit()).isBetween(0.05, 0.13);
    }

    @Test
    void holdsWithRealYearsAndALimitOnHours(@TempDir Path folder) throws IOException {
        Path record = Records.write(folder.resolve("record.csv"), 2011, 1, 0.85, 1.05, 0.95, 1.02);
        Scenario sample = Fixtures.set(
                Sample.LODWAR.open().current(),
                "finance.years=6 loan.years=5 generator.ratedKw=0 search.maxDpsp=1 search.maxUnmetHours=100 search.confidence=0.9");
        Scenario scenario = Importer.read(record, ImportOptions.of(ImportOptions.Kind.WEATHER))
                .applyTo(sample, false)
                .with(WeatherInputs.REAL_YEARS, true);

        Optimum optimum = Fixtures.optimize(scenario, 1);

        Uncertainty fresh = Uncertainty.run(optimum.analysis().scenario(), Optional.empty(), Fixtures.CONTEXT);
        assertThat(optimum.analysis().year().realYears()).hasSize(5);
        assertThat(fresh.designs().get(0).shortfalls())
                .filteredOn(worst -> worst.hours() > 100)
                .hasSizeBetween(50, 130);
        assertThat(Fixtures.CONTEXT.chanceIfAsked(optimum.analysis().scenario()))
                .contains(fresh.chance());
    }

    @Test
    void aGeneratorThatCoversTheBadYearsLeavesTheDesignAsItWasAndSaysWhy() {
        Scenario plain = Fixtures.timbila("uncertainty.draws=200");

        Optimum optimum = Fixtures.optimize(Fixtures.set(plain, "search.confidence=0.9"), 1);

        Result result = optimum.analysis().result();
        assertThat(result.design())
                .isEqualTo(Fixtures.optimize(plain, 1).analysis().result().design());
        assertThat(Fixtures.CONTEXT
                        .chanceIfAsked(optimum.analysis().scenario())
                        .orElseThrow()
                        .describe(result)
                        .toString())
                .contains("the generator covers the bad years");
    }

    @Test
    void aConfidenceThatNoDesignReachesIsNotFeasible() {
        // 11 kW carry the demand in 68% of futures.
        Scenario scenario = Fixtures.squareSite(GENERATOR_ALONE + "search.generatorMaxKw=11 search.confidence=0.9");

        Optimum optimum = Fixtures.optimize(scenario, 1);

        assertThat(optimum.isFeasible()).isFalse();
        assertThat(optimum.analysis().result().design().generatorKw()).isEqualTo(11);
        assertThat(optimum.analysis().warnings().get(0).toString()).contains("meets the limits in 90% of futures");
    }

    @Test
    void aRowOfAStudyThatLacksItsConfidenceIsNoCandidate() {
        Scenario scenario = Fixtures.squareSite(GENERATOR_ALONE + "search.generatorMaxKw=11");

        List<Outcome> rows = Outcome.of(new Sweep(List.of(Vary.parse("search.confidence=0.6:0.9:2")), false, false)
                .run(scenario, Fixtures.CONTEXT));

        assertThat(rows).map(Outcome::isCandidate).containsExactly(true, false);
        assertThat(rows.get(1).warnings()).map(Message::id).contains("confidence.noneInBounds");
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        Evaluator evaluator = new Evaluator(Fixtures.timbila(
                "finance.simulateEveryYear=true finance.years=5 generator.ratedKw=0 search.confidence=0.8"));
        try (Workers one = new Workers(1);
                Workers five = new Workers(5)) {
            Optimum first = Sizer.optimize(evaluator, new Sizer.Plan(Method.PSO, 7), one, Monitor.NONE);
            Optimum second = Sizer.optimize(evaluator, new Sizer.Plan(Method.PSO, 7), five, Monitor.NONE);

            assertThat(second.analysis().result()).isEqualTo(first.analysis().result());
            assertThat(second.stats().simulatedYears()).isEqualTo(first.stats().simulatedYears());
        }
    }

    @Test
    void theSpreadsPoseAnotherProblemOnlyUnderAConfidence() {
        Scenario plain = Fixtures.squareSite("");
        Scenario confident = Fixtures.squareSite("search.confidence=0.9");

        assertThat(plain.posesSameProblem(Fixtures.set(plain, "uncertainty.demandSpread=0.3")))
                .isTrue();
        assertThat(confident.posesSameProblem(Fixtures.set(confident, "uncertainty.demandSpread=0.3")))
                .isFalse();
        assertThat(confident.posesSameProblem(Fixtures.set(confident, "uncertainty.draws=50")))
                .isTrue();
    }

    @Test
    void eachStepCostsMoreUntilTheBoundsEndThem() {
        // 13.4 kW carry the demand in 93% of futures.
        ConfidenceCost study = ConfidenceCost.run(
                Fixtures.squareSite(GENERATOR_ALONE + "search.generatorMaxKw=13.4"), Fixtures.CONTEXT);

        assertThat(study.chance().share()).isCloseTo(0.5, within(0.05));
        assertThat(study.reached()).map(ConfidenceCost.Step::confidence).containsExactly(0.7, 0.8, 0.9);
        assertThat(study.reached())
                .map(step -> study.extra(step, Metric.LCOE))
                .isSorted()
                .doesNotHaveDuplicates();
        // The plant is a generator at one price per kW, and the 90th percentile lies 29% above the median.
        assertThat(study.extra(study.reached().get(2), Metric.CAPITAL)).isCloseTo(0.289, within(0.04));
        assertThat(study.describe(study.basis().settings()).toString())
                .contains("A confidence of 90% changes", "reaches 95%");
    }

    @Test
    void aFrontSaysThatItIsNotSizedForTheConfidence() {
        Scenario scenario = Fixtures.squareSite("search.confidence=0.9 search.sizeBattery=false");

        List<Outcome> front =
                Outcome.of(new Pareto(List.of(Goal.LCOE, Goal.EMISSIONS), 3).run(scenario, Fixtures.CONTEXT));

        assertThat(new RowWarnings(front).common()).map(Message::id).contains("confidence.notOnFront");
    }

    @Test
    void anAutomaticConverterThatHoldsTheConfidenceBackIsNamed() {
        // Rated for the steady 10 kW, it fails in every future with a higher demand.
        String setting = "generator.ratedKw=0 search.confidence=0.8 ";

        Optimum automatic = Fixtures.optimize(Fixtures.squareSite(setting), 1);
        Optimum searched = Fixtures.optimize(Fixtures.squareSite(setting + "search.sizeConverter=true"), 1);

        Message fixedConverter = Message.warning("confidence.fixedConverter");
        assertThat(automatic.isFeasible()).isFalse();
        assertThat(Fixtures.CONTEXT.priceOfWeights(automatic)).isEmpty();
        assertThat(automatic.analysis().warnings())
                .anyMatch(warning -> warning.arguments().contains(fixedConverter));
        assertThat(searched.isFeasible()).isTrue();
        assertThat(searched.analysis().warnings())
                .noneMatch(warning -> warning.arguments().contains(fixedConverter));
    }

    @Test
    void noBatteryWinsIfNeitherReachesTheConfidence() {
        Scenario scenario = Fixtures.squareSite(GENERATOR_ALONE + "search.generatorMaxKw=11 search.confidence=0.9");
        BatteryPrice price = BatteryPrice.find(scenario, Fixtures.CONTEXT);
        assertThat(price.feasible()).isFalse();
        assertThat(price.describe().toString()).contains("search.confidence");
    }

    @Test
    void aCheaperDesignThatLacksTheConfidenceIsNotOffered() {
        Scenario scenario = Fixtures.squareSite(GENERATOR_ALONE
                + "weights.emissions=0.1 generator.ratedKw=14 search.generatorMaxKw=11 search.confidence=0.9");
        PriceOfWeights price = PriceOfWeights.find(
                        new Evaluator(scenario).analyse(), 1, Fixtures.CONTEXT.workers(), Monitor.NONE)
                .orElseThrow();
        assertThat(price.costsMore()).isFalse();
    }
}
