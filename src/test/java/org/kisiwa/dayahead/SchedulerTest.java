package org.kisiwa.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kisiwa.Fixtures;
import org.kisiwa.RandomScenarios;
import org.kisiwa.ReferenceData;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.Step;
import org.kisiwa.study.DayPlan;

class SchedulerTest {
    private static final int DAYS = Integer.getInteger("kisiwa.days", 25);

    /** A random plant's day, or some hours of it, ending as load following does or freely. */
    private static Problem problem(long seed, int hours) {
        Analysis year = Fixtures.analyse(Fixtures.set(
                RandomScenarios.of(seed),
                "dispatch.maxDpsp=" + List.of(0.01, 0.0, 0.05).get((int) seed % 3)
                        + (seed % 5 == 0 ? "" : " converter.ratedKw=auto generator.ratedKw=" + (9 + seed % 8))));
        Random random = new Random(seed);
        int first = 1 + 24 * random.nextInt(364) + (hours < 24 ? random.nextInt(24) : -1 + 24);
        Problem free = new Problem(
                year.result(),
                year.year().slice(first, hours),
                year.steps().get(first - 1).storedKwh(),
                random.nextBoolean(),
                0);
        return seed % 2 == 0 ? free : free.withEnd(free.loadFollowing().endKwh());
    }

    static LongStream seeds() {
        return LongStream.range(0, DAYS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void obeysEveryLimitAndIsNoWorseThanLoadFollowing(long seed) {
        Problem problem = problem(seed, 24);
        PlanningModel h = problem.planning();
        Schedule best = Scheduler.best(problem);
        double stored = problem.startKwh();
        for (Step s : best.hours()) {
            assertThat(s.generatorKw() == 0
                            || (s.generatorKw() >= h.plant.generator().minLoadFraction() * h.ratedKw - 1e-9
                                    && s.generatorKw() <= h.ratedKw))
                    .isTrue();
            assertThat(s.chargeKw() * s.dischargeKw() + (h.charges ? 0 : s.chargeKw() * s.generatorKw()))
                    .isZero();
            assertThat(Math.max(s.chargeKw(), s.dischargeKw())).isLessThanOrEqualTo(h.batteryKw);
            assertThat(s.invertedKw()).isLessThanOrEqualTo(h.converterKw);
            assertThat(s.directKw() + s.invertedKw() + s.unmetKw()).isCloseTo(s.loadKw(), within(1e-6));
            assertThat(s.pvKw() + s.windKw() + s.dischargeKw() + h.etaC * (s.generatorKw() - s.directKw() / h.kappa))
                    .isCloseTo(s.invertedKw() / h.etaC + s.chargeKw() + s.dumpedKw(), within(1e-6));
            stored = stored * h.kept + s.chargeKw() * h.etaIn - s.dischargeKw() / h.etaOut;
            assertThat(s.storedKwh()).isCloseTo(stored, within(1e-6)).isBetween(0.0, h.topKwh);
        }
        Schedule following = problem.loadFollowing();
        // Load following may charge from the sun while the generator runs, which a schedule then may not.
        if (h.charges || following.sum(s -> s.chargeKw() * s.generatorKw()) == 0) {
            assertThat(problem.keepsEnd(best)).isTrue();
            assertThat(problem.excessKwh(best)).isLessThanOrEqualTo(problem.excessKwh(following) + 1e-4);
            assertThat(problem.keepsCap(following) ? best.objective() : 0)
                    .isLessThanOrEqualTo(following.objective() + 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void isNotBeatenByTheMixedIntegerProgramme(long seed) {
        Problem problem = problem(100 + seed, Integer.getInteger("kisiwa.hours", 9));
        Schedule best = Scheduler.best(problem);
        Optional<Schedule> checked =
                Milp.solve(problem, problem.pricesNear(best.generator().kwh(), best.sum(Step::dumpedKw), 0));
        assertThat(problem.keepsCap(best) && problem.keepsEnd(best)).isEqualTo(checked.isPresent());
        checked.ifPresent(other -> assertThat(best.objective()).isLessThan(other.objective() + 5e-4));
    }

    @ParameterizedTest
    @CsvSource({"1,0.08505", "160,0.08478"})
    void matchesHighsOnTimbila(int day, double objective) {
        Analysis year = Fixtures.analyse(ReferenceData.timbila(ReferenceData.TIMBILA_STANDARD
                + "pv.count=150 wind.count=3 battery.capacityKwh=60 generator.ratedKw=12"));
        assertThat(DayPlan.of(year, DayPlan.Request.of(day - 1).between(OptionalDouble.of(0.9), OptionalDouble.of(0)))
                        .best()
                        .objective())
                .isCloseTo(objective, within(0.001));
    }

    @Test
    void whereTheCapCannotBeKeptItLosesLeastAndSaysSo() {
        // 8 kW against a steady 10, with nothing else.
        DayPlan plan = DayPlan.of(Fixtures.analyse(Fixtures.squareSite("generator.ratedKw=8")), DayPlan.Request.of(3));
        assertThat(plan.best().dpsp()).isCloseTo(0.2, within(1e-6));
        assertThat(plan.warnings()).singleElement().asString().contains("loses least");
    }
}
