package org.kisiwa.simulation;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.kisiwa.Fixtures;
import org.kisiwa.model.Design;
import org.kisiwa.model.YearTotals;
import org.kisiwa.sizing.Evaluator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one simulated year on one core, by the plain path and the vector path. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(Batch.MOST)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class YearBenchmark {
    private List<YearCase> runs;
    private Simulator simulator;
    private SimulationConstants course;
    private Lanes lanes;

    @Setup
    public void setUp() throws ReflectiveOperationException {
        Evaluator timbila = new Evaluator(Fixtures.timbila(""));
        Random random = new Random(1);
        runs = Stream.generate(() -> YearCase.first(
                        new Design(random.nextInt(400), random.nextInt(8), random.nextInt(300), 16),
                        timbila.plant().battery()))
                .limit(Batch.MOST)
                .toList();
        simulator = new Simulator(timbila.year(), timbila.plant());
        course = new SimulationConstants(timbila.year(), timbila.plant());
        lanes = Batch.load().orElseThrow();
    }

    @Benchmark
    public List<YearTotals> plain() {
        return runs.stream().map(run -> simulator.run(run, null)).toList();
    }

    @Benchmark
    public List<YearTotals> vector() {
        return Batch.run(lanes, course, runs);
    }
}
