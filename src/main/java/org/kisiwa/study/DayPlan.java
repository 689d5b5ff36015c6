package org.kisiwa.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.dayahead.Problem;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.dayahead.Scheduler;
import org.kisiwa.dayahead.Stress;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.flow.Step;
import org.kisiwa.input.Conventions;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Battery;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Plant;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.DispatchInputs;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.text.Amount;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Heading;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Range;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** One day's best schedule beside load following. */
public record DayPlan(
        Analysis year, Request request, Problem problem, Schedule best, Schedule following, List<Message> warnings) {
    public static final Message PLAIN_NOTICE = Message.warning("dayAhead.plainRules");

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
                throw InputException.of("dayAhead.day");
            }
            if (!Range.of(0, 1).contains(strength)) {
                throw InputException.of("dayAhead.strength");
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
        Settings plain =
                own.pinned().settings().plain(LifetimeInputs.EVERY_YEAR).reset(BusinessInputs.RAMP);
        for (Input<?> input : Inputs.in(InputSection.OPERATION)) {
            plain = plain.plain(input);
        }
        Analysis year = own.next(scenario.withSettings(plain)).analyse();
        return new Analysis(scenario, year.year(), year.result(), year.steps(), year.warnings());
    }

    /** What a reader of any day-ahead result must know. */
    public static List<Message> notices(Settings settings) {
        Stream<Message> plain = hasOtherRules(settings) ? Stream.of(PLAIN_NOTICE) : Stream.empty();
        return Stream.concat(Conventions.notices(settings).stream(), plain).toList();
    }

    /** Whether {@link #PLAIN_NOTICE} applies. */
    public static boolean hasOtherRules(Settings settings) {
        return settings.get(LifetimeInputs.EVERY_YEAR)
                || !Inputs.in(InputSection.OPERATION).stream().allMatch(settings::isPlain);
    }

    /** {@code year} comes from {@link #yearOf}. */
    public static DayPlan of(Analysis year, Request request) {
        Problem open = problem(year, request, 1);
        Schedule following = open.loadFollowing();
        double endKwh = following.endKwh();
        if (request.socEnd().isPresent()) {
            double soc = request.socEnd().getAsDouble();
            endKwh = soc == 0 ? 0 : storedKwh(year, soc, false);
        }
        Problem problem = open.withEnd(endKwh);
        Schedule best = Scheduler.best(problem);
        List<Message> warnings = new ArrayList<>(notices(year.settings()));
        warnings.addAll(idleOptions(year.result().design(), request));
        if (!problem.keepsEnd(best)) {
            best = Scheduler.best(open.withEnd(following.endKwh()));
            warnings.add(Message.warning("dayAhead.endOutOfReach"));
        }
        if (!problem.keepsCap(best)) {
            Text cap = year.settings().display(DispatchInputs.MAX_DPSP);
            warnings.add(
                    Message.warning("dayAhead.overCap", cap, DispatchInputs.MAX_DPSP, Amount.percent(best.dpsp())));
        }
        if (best.hours().stream()
                .anyMatch(step -> step.dischargeKw() > 1e-3 && step.dumpedKw() > 1e-3 && step.generatorKw() == 0)) {
            warnings.add(Message.warning("dayAhead.dumpsBattery", DispatchInputs.REPG));
        }
        return new DayPlan(year, request, problem, best, following, List.copyOf(warnings));
    }

    private static List<Message> idleOptions(Design design, Request request) {
        List<Message> warnings = new ArrayList<>();
        if (design.batteryKwh() == 0
                && (request.socStart().isPresent() || request.socEnd().isPresent())) {
            warnings.add(Message.warning("dayAhead.noBattery"));
        }
        Stress stress = request.stress();
        if (stress.weakensWeather()
                && Components.SOURCES.stream()
                        .noneMatch(source -> design.first(source) > 0 && stress.weakens(source.resource))) {
            warnings.add(Message.warning("dayAhead.nothingWeakened", stress));
        }
        return warnings;
    }

    /** Some days from the request's, with a free end. */
    static Problem problem(Analysis year, Request request, int days) {
        Optional<Step> before = Optional.of(request.day())
                .filter(day -> day > 0 && request.socStart().isEmpty())
                .map(day -> year.steps().get(24 * day - 1));
        double soc = request.socStart().orElse(year.result().plant().battery().socStart());
        double startKwh = before.map(Step::storedKwh).orElseGet(() -> storedKwh(year, soc, true));
        boolean startsOn = before.filter(step -> step.generatorKw() > 0).isPresent();
        SiteYear hours = request.stress().days(year, request.day(), days, request.strength(), request.seed());
        return new Problem(year.result(), hours, startKwh, startsOn, 0);
    }

    private static double storedKwh(Analysis year, double soc, boolean atStart) {
        Battery battery = year.result().plant().battery();
        Range allowed = Range.of(battery.socMin(), battery.socMax());
        if (!allowed.contains(soc)) {
            throw InputException.of(
                    atStart ? "dayAhead.startCharge" : "dayAhead.endCharge",
                    allowed.text(1),
                    Equipment.BATTERY.socMin,
                    Equipment.BATTERY.socMax);
        }
        return (soc - battery.socMin()) * year.result().design().batteryKwh();
    }

    /** The two schedules in words. Unmet load comes first where it differs, since dropping load is the easy way to save. */
    public Text describe() {
        Settings settings = year.settings();
        Text bestCost = Unit.MONEY.format(best.cost(), settings);
        Text costs = Message.of("dayAhead.costs", bestCost, Unit.MONEY.format(following.cost(), settings));
        Text bestUnmet = Amount.percent(best.dpsp());
        Text followingUnmet = Amount.percent(following.dpsp());
        if (!best.servesOtherwiseThan(following)) {
            return Text.sentences(Message.of("dayAhead.bothUnmet", bestUnmet).onlyIf(best.dpsp() > 1e-4), costs);
        }
        if (best.dpsp() > following.dpsp()) {
            return Message.of("dayAhead.bestUnmet", bestUnmet, followingUnmet).followedBy(costs);
        }
        return Message.of("dayAhead.followingUnmet", followingUnmet, bestUnmet)
                .followedBy(costs, Message.of("dayAhead.cheaperByDropping").onlyIf(best.cost() > following.cost()));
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
        if (day == 0 && Double.isFinite(soc)) {
            Plant plant = result.plant();
            result = result.withPlant(plant.with(plant.battery().fresh(soc)));
        }
        return new Analysis(year.scenario(), year.year(), result, steps, List.of());
    }

    /** What the operator is to do in each hour. */
    public DataTable timetable() {
        List<Step> hours = best.hours();
        Function<ToDoubleFunction<Step>, IntFunction<Object>> rounded =
                value -> hour -> Math.rint(100 * value.applyAsDouble(hours.get(hour))) / 100 + 0.0;
        Heading battery = new Heading(Message.of("dayAhead.column.battery"), "kW");
        return new DataTable.Builder(hours.size())
                .column(Message.of("dayAhead.column.hour"), hour -> ModelYear.hour(24 * request.day() + hour))
                .column(Components.GENERATOR, this::command)
                .column(new Heading(Components.GENERATOR, "kW"), rounded.apply(Step::generatorKw))
                .column(battery, rounded.apply(step -> step.dischargeKw() - step.chargeKw()))
                .column(new Heading(Message.of("dayAhead.column.charge"), "%"), rounded.apply(step -> 100 * step.soc()))
                .column(new Heading(Quantity.LOAD, "kW"), rounded.apply(Step::loadKw))
                .column(new Heading(sourcesName(), "kW"), rounded.apply(Step::renewableKw))
                .column(new Heading(ScheduleFigure.DPSP, "kW"), rounded.apply(Step::unmetKw))
                .column(new Heading(ScheduleFigure.REPG, "kW"), rounded.apply(Step::dumpedKw))
                .build();
    }

    private Text sourcesName() {
        boolean onlyWeather = Components.SOURCES.stream()
                .filter(year.result().design()::has)
                .allMatch(source -> Stress.LOW_BOTH.weakens(source.resource));
        return Message.of(onlyWeather ? "dayAhead.column.renewable" : "dayAhead.column.sources");
    }

    private Text command(int hour) {
        boolean wasOn =
                hour == 0 ? problem.startsOn() : best.hours().get(hour - 1).generatorKw() > 0;
        return best.hours().get(hour).generatorKw() > 0
                ? Message.of(wasOn ? "dayAhead.run" : "dayAhead.start")
                : Message.of(wasOn ? "dayAhead.stop" : "dayAhead.off");
    }

    /** The day whose renewable energy and demand lie nearest to the year's means. */
    public static int typicalDay(Analysis year) {
        Series renewable = year.series(Step::renewableKw).dailyMeans();
        Series load = year.series(Step::loadKw).dailyMeans();
        double meanRenewable = renewable.mean();
        double meanLoad = load.mean();
        Comparator<Integer> byDistance = Comparator.comparingDouble(
                day -> Math.hypot(renewable.get(day) - meanRenewable, load.get(day) - meanLoad));
        return IntStream.range(0, ModelYear.DAYS).boxed().min(byDistance).orElseThrow();
    }
}
