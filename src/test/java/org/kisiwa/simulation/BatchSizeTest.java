package org.kisiwa.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kisiwa.Fixtures;
import org.kisiwa.RandomScenarios;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.plant.SiteYear;

class BatchSizeTest {
    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDesignInABatchEqualsTheSameAloneToTheLastBit(long seed) {
        Evaluator evaluator = new Evaluator(seed % 4 == 0 ? RandomScenarios.of(seed) : RandomScenarios.withRules(seed));
        SiteYear days = evaluator.year().slice(216 * (int) seed, 480);
        Random random = new Random(seed);
        DoubleUnaryOperator upTo = most -> random.nextInt(5) == 0 ? 0 : most * random.nextDouble();
        List<YearCase> runs = Stream.generate(() -> Fixtures.design(
                        upTo.applyAsDouble(400),
                        upTo.applyAsDouble(8),
                        upTo.applyAsDouble(300),
                        upTo.applyAsDouble(20)))
                .map(design -> new YearCase(
                        design, design, 0.5 + random.nextDouble(), upTo.applyAsDouble(30), upTo.applyAsDouble(100), 0))
                .limit(1 + 2 * seed)
                .toList();
        Simulator simulator = new Simulator(days, evaluator.plant());
        assertThat(simulator.runAll(runs))
                .isEqualTo(
                        runs.stream().map(run -> simulator.run(run, step -> {})).toList());
    }
}
