package org.kisiwa.dayahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.RandomScenarios;
import org.kisiwa.ReferenceData;
import org.kisiwa.flow.Step;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.simulation.Order;
import org.kisiwa.simulation.ScheduleReplay;
import org.kisiwa.study.DayPlan;

class SchedulerTest {
    private static final int DAYS = Integer.getInteger("kisiwa.days", 25);

    /** A random plant's day, or some hours of it, ending as load following does or freely. */
    private static Problem problem(long seed, int hours, boolean twoBuses) {
        Analysis year = year(seed, twoBuses);
        Random random = new Random(seed);
        int first = 1 + 24 * random.nextInt(364) + (hours < 24 ? random.nextInt(24) : -1 + 24);
        double startKwh = year.steps().get(first - 1).storedKwh();
        Problem free = new Problem(year.result(), year.year().slice(first, hours), startKwh, random.nextBoolean(), 0);
        return seed % 2 == 0 ? free : free.withEnd(free.loadFollowing().endKwh());
    }

    private static Analysis year(long seed, boolean twoBuses) {
        String settings = "dispatch.maxDpsp=" + List.of(0.01, 0.0, 0.05).get((int) seed % 3)
                + (seed % 5 == 0 ? "" : " converter.ratedKw=auto generator.ratedKw=" + (9 + seed % 8));
        if (!twoBuses) {
            return Fixtures.analyse(Fixtures.set(RandomScenarios.of(seed), settings));
        }
        // Smaller sources and a smaller battery than the draws have, on most seeds, so that there is something to
        // decide.
        String lean = seed % 4 == 0
                ? ""
                : " pv.count=" + 20 * (seed % 7) + " wind.count=" + seed % 3 + " battery.capacityKwh="
                        + (10 + 7 * (seed % 6));
        String biomass =
                seed % 6 == 1 ? " generator.type=biomass generator.capitalPerKw=1800 generator.fuelPrice=0.1" : "";
        return DayPlan.yearOf(Fixtures.set(
                RandomScenarios.withEveryPart(seed),
                settings + lean + biomass
                        + " generator2.ratedKw=0 generator3.ratedKw=0 deferrable.kwhPerDay=0 battery.fadePerCycle=0"));
    }

    /** Each seed gives a plant with all sources on the DC bus, and one with AC sources, hydro and standby. */
    static Stream<Arguments> seeds() {
        return LongStream.range(0, DAYS)
                .boxed()
                .flatMap(seed -> Stream.of(Arguments.of(seed, false), Arguments.of(seed, true)));
    }

    private static void assertBothBusesBalance(Step s, PlanningModel h) {
        Step.Buses buses = s.buses();
        assertThat(buses.acToLoadKw() + s.directKw() + s.invertedKw() + s.unmetKw())
                .isCloseTo(s.loadKw(), within(1e-6));
        assertThat(buses.acSourcesKw().sum() + s.generatorKw())
                .isCloseTo(
                        buses.acToLoadKw()
                                + s.directKw() / h.generatorToLoadEfficiency
                                + buses.rectifiedKw()
                                + buses.dumpedAcKw(),
                        within(1e-6));
        assertThat(s.sourcesKw().sum() + s.dischargeKw() + h.converterEfficiency * buses.rectifiedKw())
                .isCloseTo(
                        s.invertedKw() / h.converterEfficiency + s.chargeKw() + buses.standbyKw() + buses.dumpedDcKw(),
                        within(1e-6));
        assertThat(Math.max(s.invertedKw(), buses.rectifiedKw())).isLessThanOrEqualTo(h.converterKw + 1e-9);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void loadFollowingsOwnOrdersGiveTheYearsSteps(long seed, boolean twoBuses) {
        Analysis year = year(seed, twoBuses);
        PlanningModel h = new PlanningModel(year.result().plant(), year.result().design());
        for (int hour = 1; hour < year.steps().size(); hour += 7) {
            Step own = year.steps().get(hour);
            if (own.generatorKw() > 0 && own.generatorKw() < h.minKw) {
                // With no minimum load, a schedule still asks for a trace of the rating.
                continue;
            }
            Step replayed = h.replay(year.year(), year.steps().get(hour - 1).storedKwh())
                    .next(hour, Order.of(own));
            // A replay has no fade, which in the year takes a little from a full battery.
            double fadeKwh = h.plant.battery().fadePerCycle() * h.usableKwh;
            assertThat(replayed.storedKwh()).as("hour " + hour).isCloseTo(own.storedKwh(), within(1e-6 + fadeKwh));
            assertThat(flows(replayed)).as("hour " + hour).containsExactly(flows(own), within(1e-6));
            if (h.charges && own.generatorKw() > 0 && own.buses().dumpedDcKw() > 0) {
                // A schedule uses the inverter before the generator, so the same surplus is dumped at another place.
                assertThat(replayed.dumpedKw()).isLessThanOrEqualTo(own.dumpedKw() + 1e-6);
            } else {
                assertThat(new double[] {
                            replayed.dumpedKw(),
                            replayed.invertedKw(),
                            replayed.buses().rectifiedKw()
                        })
                        .as("hour " + hour)
                        .containsExactly(
                                new double[] {
                                    own.dumpedKw(),
                                    own.invertedKw(),
                                    own.buses().rectifiedKw()
                                },
                                within(1e-6));
            }
        }
    }

    private static double[] flows(Step s) {
        return new double[] {
            s.renewableKw(),
            s.generatorKw(),
            s.chargeKw(),
            s.dischargeKw(),
            s.unmetKw(),
            s.buses().standbyKw(),
            s.buses().acToLoadKw()
        };
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 7})
    void aYearOfLoadFollowingHasTheYearsOwnFigures(long seed) {
        Analysis year = year(seed, true);
        Result result = year.result();
        double startKwh = result.plant().battery().startKwh(result.design().batteryKwh());
        Schedule schedule = new Problem(result, year.year(), startKwh, false, 0).loadFollowing();
        assertThat(new double[] {
                    schedule.repg(), schedule.ref(), schedule.dpsp(), schedule.fuel(), schedule.emissionsRatio()
                })
                .containsExactly(
                        new double[] {
                            result.totals().repg(),
                            result.totals().ref(),
                            result.totals().dpsp(),
                            result.fuel(),
                            result.emissionsKg() / result.baseline().emissionsKg()
                        },
                        within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void obeysEveryLimitAndIsNoWorseThanLoadFollowing(long seed, boolean twoBuses) {
        Problem problem = problem(seed, 24, twoBuses);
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
                double netLoadKw = s.loadKw() - s.buses().acSourcesKw().sum();
                double surplusKw = s.sourcesKw().sum()
                        - s.buses().standbyKw()
                        - Math.min(h.converterKw, netLoadKw)
                                * (netLoadKw > 0 ? 1 / h.converterEfficiency : h.converterEfficiency);
                assertThat(s.chargeKw()).isLessThanOrEqualTo(Math.max(0, surplusKw) + 1e-6);
            }
            assertThat(Math.max(s.chargeKw(), s.dischargeKw())).isLessThanOrEqualTo(h.batteryKw);
            assertBothBusesBalance(s, h);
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
    void isNotBeatenByTheMixedIntegerProgramme(long seed, boolean twoBuses) {
        Problem problem = problem(100 + seed, Integer.getInteger("kisiwa.hours", twoBuses ? 7 : 9), twoBuses);
        Schedule best = Scheduler.best(problem);
        Optional<Schedule> checked =
                Milp.solve(problem, problem.pricesNear(best.generator().kwh(), best.sum(Step::dumpedKw), 0));
        assertThat(problem.keepsCap(best) && problem.keepsEnd(best)).isEqualTo(checked.isPresent());
        // The search may miss a way to hide surplus in the battery's losses, which the weight on dumped energy rewards.
        Predicate<Step> dumpsBattery = step -> step.dischargeKw() > 1e-3 && step.dumpedKw() > 1e-3;
        checked.ifPresent(other -> assertThat(best.objective())
                .isLessThan(
                        other.objective() + (twoBuses && other.hours().stream().anyMatch(dumpsBattery) ? 2e-3 : 5e-4)));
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
        assertThat(plan.warnings()).singleElement().asString().contains("leaves the least unmet");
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
    void theOptimisersOwnFormulationAgreesWithTheStep(long seed, boolean twoBuses) {
        Problem problem = problem(seed, 24, twoBuses);
        PlanningModel h = problem.planning();
        ScheduleReplay plant = h.replay(problem.hours(), problem.startKwh());
        Random random = new Random(seed);
        for (int hour = 0; hour < 24; hour++) {
            double load = problem.hours().loadKw().get(hour);
            double stored = plant.storedKwh();
            Hour met = h.afterStandby(h.hour(problem.hours(), hour), stored);
            double generator = random.nextBoolean() ? 0 : h.minKw + random.nextDouble() * (h.ratedKw - h.minKw);
            double least = h.mostChargeKw(stored, met, generator);
            double power = least + random.nextDouble() * (h.mostDischargeKw(stored) - least);
            double served = Math.min(load, h.servableKw(met, met.dcKw() + power, generator));
            Step step = plant.next(hour, new Order(generator, power, load - served));
            assertThat(new double[] {step.unmetKw(), step.dumpedKw(), step.storedKwh()})
                    .containsExactly(
                            new double[] {
                                load - served,
                                h.dumpedKw(met, served, met.dcKw() + power, generator),
                                h.storedAfter(stored, power)
                            },
                            within(1e-8));
        }
    }
}
