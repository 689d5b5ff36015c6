package org.kisiwa.simulation;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.plant.Design;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one simulated year on one core, in a batch and alone. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(YearBenchmark.DESIGNS)
@Fork(value = 1, jvmArgsAppend = "-XX:UseAVX=2")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class YearBenchmark {
    static final int DESIGNS = 128;

    private static final String EVERY_PART =
            "pv.acFraction=0.5 wind.bus=ac converter.standbyFraction=0.005 deferrable.kwhPerDay=30 hydro.monthlyFlowM3S=0.01;0.01;0.02;0.04;0.04;0.02;0.01;0;0;0.01;0.03;0.02";

    /** The plant of the paper, or one that adds both buses, hydro, standby, a load that can wait and two more generators. */
    @Param({"plain", "full"})
    public String plant;

    private List<YearCase> cases;
    private Simulator simulator;

    @Setup
    public void setUp() {
        Evaluator timbila = new Evaluator(Fixtures.timbila(plant.equals("full") ? EVERY_PART : ""));
        Random random = new Random(1);
        cases = Stream.generate(() -> YearCase.first(
                        withParts(Fixtures.design(random.nextInt(400), random.nextInt(8), random.nextInt(300), 16)),
                        timbila.plant().battery()))
                .limit(DESIGNS)
                .toList();
        simulator = new Simulator(timbila.year(), timbila.plant());
    }

    private Design withParts(Design design) {
        return plant.equals("plain")
                ? design
                : design.with(Equipment.HYDRO.size(), 0.02)
                        .with(Equipment.GENERATORS.get(1).size(), 8)
                        .with(Equipment.GENERATORS.get(2).size(), 4);
    }

    @Benchmark
    public List<List<YearTotals>> alone() {
        return cases.stream().map(one -> simulator.runAll(List.of(one))).toList();
    }

    @Benchmark
    public List<YearTotals> batch() {
        return simulator.runAll(cases);
    }
}
