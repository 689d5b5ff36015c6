package org.kisiwa.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kisiwa.Fixtures;
import org.kisiwa.RandomScenarios;
import org.kisiwa.ReferenceData;
import org.kisiwa.flow.Step;
import org.kisiwa.result.Analysis;
import org.kisiwa.simulation.Order;
import org.kisiwa.simulation.ScheduleReplay;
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
        double startKwh = year.steps().get(first - 1).storedKwh();
        Problem free = new Problem(year.result(), year.year().slice(first, hours), startKwh, random.nextBoolean(), 0);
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
            assertThat(s.chargeKw() * s.dischargeKw()).isZero();
            if (!h.charges && s.generatorKw() > 0) {
                double surplusKw = s.renewableKw() - Math.min(h.converterKw, s.loadKw()) / h.converterEfficiency;
                assertThat(s.chargeKw()).isLessThanOrEqualTo(Math.max(0, surplusKw) + 1e-6);
            }
            assertThat(Math.max(s.chargeKw(), s.dischargeKw())).isLessThanOrEqualTo(h.batteryKw);
            assertThat(s.invertedKw()).isLessThanOrEqualTo(h.converterKw);
            assertThat(s.directKw() + s.invertedKw() + s.unmetKw()).isCloseTo(s.loadKw(), within(1e-6));
            assertThat(s.renewableKw()
                            + s.dischargeKw()
                            + h.converterEfficiency * (s.generatorKw() - s.directKw() / h.generatorToLoadEfficiency))
                    .isCloseTo(s.invertedKw() / h.converterEfficiency + s.chargeKw() + s.dumpedKw(), within(1e-6));
            stored = stored * h.shareKeptPerHour
                    + s.chargeKw() * h.chargeEfficiency
                    - s.dischargeKw() / h.dischargeEfficiency;
            assertThat(s.storedKwh()).isCloseTo(stored, within(1e-6)).isBetween(0.0, h.usableKwh);
        }
        Schedule following = problem.loadFollowing();

        assertThat(problem.keepsEnd(best)).isTrue();
        assertThat(problem.excessKwh(best)).isLessThanOrEqualTo(problem.excessKwh(following) + 1e-4);
        assertThat(problem.keepsCap(following) ? best.objective() : 0)
                .isLessThanOrEqualTo(following.objective() + 1e-9);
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

    @Test
    void spareSunChargesTheBatteryWhileAGeneratorThatMayNotChargeRuns() {
        // Of 20 kW of sun, the 4 kW converter takes 5. The generator must carry the other 6 kW of the load in every
        // hour.
        Analysis year = Fixtures.analyse(
                Fixtures.squareSite(
                        "pv.count=20 battery.capacityKwh=100 battery.socStart=0.1 converter.ratedKw=4"
                                + " converter.efficiency=0.8 generator.ratedKw=10 generator.chargesBattery=false dispatch.maxDpsp=0"));
        DayPlan plan = DayPlan.of(year, DayPlan.Request.of(0));
        assertThat(plan.isFeasible()).isTrue();
        for (Schedule schedule : List.of(plan.following(), plan.best())) {
            assertThat(schedule.hours()).allMatch(hour -> hour.generatorKw() >= 6 - 1e-6);
            DoubleStream chargeKw = schedule.hours().stream().mapToDouble(Step::chargeKw);
            assertThat(chargeKw.max().orElseThrow()).isCloseTo(15, within(1e-6));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOptimisersOwnFormulationAgreesWithTheStep(long seed) {
        Problem problem = problem(seed, 24);
        PlanningModel h = problem.planning();
        ScheduleReplay plant = h.replay(problem.hours(), problem.startKwh());
        Random random = new Random(seed);
        for (int hour = 0; hour < 24; hour++) {
            double load = problem.hours().loadKw().get(hour);
            double renewable = h.renewableKw(problem.hours()).get(hour);
            double stored = plant.storedKwh();
            double generator = random.nextBoolean() ? 0 : h.minKw + random.nextDouble() * (h.ratedKw - h.minKw);
            double least = h.mostChargeKw(stored, load, renewable, generator);
            double power = least + random.nextDouble() * (h.mostDischargeKw(stored) - least);
            double served = Math.min(load, h.servableKw(renewable + power, generator));
            Step step = plant.next(hour, new Order(generator, power, load - served));
            assertThat(new double[] {step.unmetKw(), step.dumpedKw(), step.storedKwh()})
                    .containsExactly(
                            new double[] {
                                load - served,
                                h.dumpedKw(served, renewable + power, generator),
                                h.storedAfter(stored, power)
                            },
                            within(1e-8));
        }
    }
}
