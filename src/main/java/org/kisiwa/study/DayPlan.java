package org.kisiwa.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.dayahead.Problem;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.dayahead.Scheduler;
import org.kisiwa.dayahead.Stress;
import org.kisiwa.model.Analysis;
import org.kisiwa.model.Battery;
import org.kisiwa.model.Conventions;
import org.kisiwa.model.Design;
import org.kisiwa.model.DispatchInputs;
import org.kisiwa.model.Input;
import org.kisiwa.model.LifetimeInputs;
import org.kisiwa.model.OperationInputs;
import org.kisiwa.model.Plant;
import org.kisiwa.model.Result;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.Settings;
import org.kisiwa.model.Step;
import org.kisiwa.model.Unit;
import org.kisiwa.sizing.Evaluator;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** One day's best schedule beside load following. */
public record DayPlan(
        Analysis year, Request request, Problem problem, Schedule best, Schedule following, List<String> warnings) {
    public static final String PLAIN_NOTICE =
            "Days are planned hour by hour in the first year. The operating rules, the reserve and shorter steps do not apply here.";

    /**
     * Which day to plan, and how.
     *
     * @param day from 0
     * @param socStart empty to start as the year's simulation does
     * @param socEnd empty to end with no less than load following; 0 for a free end
     */
    public record Request(
            int day, OptionalDouble socStart, OptionalDouble socEnd, Stress stress, double strength, long seed) {
        public Request {
            if (day < 0 || day >= ModelYear.DAYS) {
                throw new InputException("The day must be from 1 to 365.");
            }
            if (!Range.of(0, 1).contains(strength)) {
                throw new InputException("The strength of a stress must be from 0 to 1, such as 0.1 for 10%.");
            }
        }

        public static Request of(int day) {
            return new Request(day, OptionalDouble.empty(), OptionalDouble.empty(), Stress.NONE, 0, Sizer.DEFAULT_SEED);
        }

        public Request under(Stress other, double otherStrength) {
            return new Request(day, socStart, socEnd, other, otherStrength, seed);
        }

        public Request between(OptionalDouble start, OptionalDouble end) {
            return new Request(day, start, end, stress, strength, seed);
        }
    }

    /** The year that days are planned in: the first, hour by hour, under plain load following, with the scenario's own sizes. */
    public static Analysis yearOf(Scenario scenario) {
        Evaluator own = new Evaluator(scenario);
        if (!hasOtherRules(scenario.settings())) {
            return own.analyse();
        }
        Settings plain = own.pinned().settings().reset(LifetimeInputs.EVERY_YEAR);
        for (Input<?> input : OperationInputs.ALL) {
            plain = plain.reset(input);
        }
        Analysis year = own.next(scenario.withSettings(plain)).analyse();
        return new Analysis(scenario, year.year(), year.result(), year.steps(), year.warnings());
    }

    /** What a reader of any day-ahead result must know. */
    public static List<String> notices(Settings settings) {
        return Stream.concat(
                        Conventions.notices(settings).stream(),
                        Stream.of(PLAIN_NOTICE).filter(notice -> hasOtherRules(settings)))
                .toList();
    }

    /** Whether {@link #PLAIN_NOTICE} applies. */
    public static boolean hasOtherRules(Settings settings) {
        return settings.get(LifetimeInputs.EVERY_YEAR)
                || !OperationInputs.ALL.stream().allMatch(settings::isDefault);
    }

    /** {@code year} comes from {@link #yearOf}. */
    public static DayPlan of(Analysis year, Request request) {
        Problem open = problem(year, request, 1);
        Schedule following = open.loadFollowing();
        double endKwh = request.socEnd().isEmpty()
                ? following.endKwh()
                : request.socEnd().getAsDouble() == 0
                        ? 0
                        : storedKwh(year, request.socEnd().getAsDouble(), "end");
        Problem problem = open.withEnd(endKwh);
        Schedule best = Scheduler.best(problem);
        List<String> warnings = new ArrayList<>(notices(year.scenario().settings()));
        warnings.addAll(idleOptions(year.result().design(), request));
        if (!problem.keepsEnd(best)) {
            best = Scheduler.best(open.withEnd(following.endKwh()));
            warnings.add(
                    "The end charge cannot be reached on this day. This schedule ends with no less than load following does.");
        }
        if (!problem.keepsCap(best)) {
            warnings.add("No schedule keeps unmet load within %s (dispatch.maxDpsp). This one loses least: %s%%."
                    .formatted(
                            year.scenario().settings().display(DispatchInputs.MAX_DPSP), Numbers.percent(best.dpsp())));
        }
        if (best.hours().stream()
                .anyMatch(step -> step.dischargeKw() > 1e-3 && step.dumpedKw() > 1e-3 && step.generatorKw() == 0)) {
            warnings.add(
                    "In some hours the battery discharges into the dump load, only to soak up surplus later: the weight on dumped energy rewards that. Set dispatch.repgWeight to 0 for a schedule to run a real plant by.");
        }
        return new DayPlan(year, request, problem, best, following, List.copyOf(warnings));
    }

    private static List<String> idleOptions(Design design, Request request) {
        List<String> warnings = new ArrayList<>();
        if (design.batteryKwh() == 0
                && (request.socStart().isPresent() || request.socEnd().isPresent())) {
            warnings.add(
                    "No effect, because the design has no battery: the charge at the start and at the end (--soc-start, --soc-end).");
        }
        boolean noSun = design.pvCount() == 0 || request.stress() == Stress.LOW_WIND;
        boolean noWind = design.windCount() == 0 || request.stress() == Stress.LOW_SUN;
        if (noSun
                && noWind
                && EnumSet.of(Stress.LOW_SUN, Stress.LOW_WIND, Stress.LOW_BOTH).contains(request.stress())) {
            warnings.add("No effect, because the design has no part that it would weaken: the stress \""
                    + request.stress().label() + "\".");
        }
        return warnings;
    }

    /** Some days from the request's, with a free end. */
    static Problem problem(Analysis year, Request request, int days) {
        Optional<Step> before = Optional.of(request.day())
                .filter(day -> day > 0 && request.socStart().isEmpty())
                .map(day -> year.steps().get(24 * day - 1));
        double startKwh = before.map(Step::storedKwh)
                .orElseGet(() -> storedKwh(
                        year,
                        request.socStart()
                                .orElse(year.result().plant().battery().socStart()),
                        "start"));
        return new Problem(
                year.result(),
                request.stress().days(year, request.day(), days, request.strength(), request.seed()),
                startKwh,
                before.filter(step -> step.generatorKw() > 0).isPresent(),
                0);
    }

    private static double storedKwh(Analysis year, double soc, String which) {
        Battery battery = year.result().plant().battery();
        Range allowed = Range.of(battery.socMin(), battery.socMax());
        if (!allowed.contains(soc)) {
            throw new InputException("The charge at the %s must be %s, between battery.socMin and battery.socMax."
                    .formatted(which, allowed.describe(1)));
        }
        return (soc - battery.socMin()) * year.result().design().batteryKwh();
    }

    /** The two schedules in words. Unmet load comes first where it differs, since dropping load is the easy way to save. */
    public String describe() {
        Settings settings = year.scenario().settings();
        String costs = "The best schedule costs %s to run, against %s under load following."
                .formatted(Unit.MONEY.format(best.cost(), settings), Unit.MONEY.format(following.cost(), settings));
        if (!best.servesOtherwiseThan(following)) {
            return (best.dpsp() > 1e-4
                            ? "Both schedules leave " + Numbers.percent(best.dpsp()) + "% of the day's load unmet. "
                            : "")
                    + costs;
        }
        if (best.dpsp() > following.dpsp()) {
            return "The best schedule leaves %s%% of the day's load unmet, and load following %s%%. %s"
                    .formatted(Numbers.percent(best.dpsp()), Numbers.percent(following.dpsp()), costs);
        }
        return "Load following leaves %s%% of the day's load unmet, and the best schedule %s%%. %s%s"
                .formatted(
                        Numbers.percent(following.dpsp()),
                        Numbers.percent(best.dpsp()),
                        costs,
                        best.cost() > following.cost() ? " Load following is cheaper because it drops that load." : "");
    }

    public boolean isFeasible() {
        return problem.keepsCap(best) && problem.keepsEnd(best);
    }

    /** The year with a schedule in place of its own hours, so that the usual charts can show it. */
    public Analysis inYear(Schedule schedule) {
        return splice(year, request.day(), problem, schedule);
    }

    static Analysis splice(Analysis year, int day, Problem problem, Schedule schedule) {
        List<Step> steps = new ArrayList<>(year.steps());
        for (int hour = 0; hour < schedule.hours().size() && 24 * day + hour < steps.size(); hour++) {
            steps.set(24 * day + hour, schedule.hours().get(hour));
        }
        double soc = problem.planning().soc(problem.startKwh());
        if (day > 0) {
            steps.set(24 * day - 1, steps.get(24 * day - 1).withCharge(problem.startKwh(), soc));
        }
        Result result = year.result();
        Plant plant = day == 0 && Double.isFinite(soc)
                ? result.plant().with(result.plant().battery().fresh(soc))
                : result.plant();
        return new Analysis(
                year.scenario(),
                year.year(),
                new Result(
                        result.settings(),
                        plant,
                        result.design(),
                        result.totals(),
                        result.costs(),
                        result.baseline(),
                        result.years()),
                steps,
                List.of());
    }

    /** What the operator is to do in each hour. */
    public DataTable timetable() {
        List<Step> hours = best.hours();
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        BiConsumer<String, ToDoubleFunction<Step>> figure = (name, value) ->
                columns.put(name, hour -> Math.rint(100 * value.applyAsDouble(hours.get(hour))) / 100 + 0.0);
        columns.put("Hour", hour -> ModelYear.hourName(24 * request.day() + hour));
        columns.put("Generator", hour -> {
            boolean wasOn = hour == 0 ? problem.startsOn() : hours.get(hour - 1).generatorKw() > 0;
            return hours.get(hour).generatorKw() > 0 ? wasOn ? "run" : "START" : wasOn ? "STOP" : "off";
        });
        figure.accept("Generator (kW)", Step::generatorKw);
        figure.accept("Battery out (kW)", step -> step.dischargeKw() - step.chargeKw());
        figure.accept("Charge at end (%)", step -> 100 * step.soc());
        figure.accept("Load (kW)", Step::loadKw);
        figure.accept("Sun and wind (kW)", step -> step.pvKw() + step.windKw());
        figure.accept("Unmet (kW)", Step::unmetKw);
        figure.accept("Dumped (kW)", Step::dumpedKw);
        return DataTable.ofColumns(hours.size(), columns);
    }

    /** The day whose renewable energy and demand lie nearest to the year's means. */
    public static int typicalDay(Analysis year) {
        Series renewable = year.series(step -> step.pvKw() + step.windKw()).dailyMeans();
        Series load = year.series(Step::loadKw).dailyMeans();
        double meanRenewable = renewable.mean();
        double meanLoad = load.mean();
        return IntStream.range(0, ModelYear.DAYS)
                .boxed()
                .min(Comparator.comparingDouble(
                        day -> Math.hypot(renewable.get(day) - meanRenewable, load.get(day) - meanLoad)))
                .orElseThrow();
    }
}
