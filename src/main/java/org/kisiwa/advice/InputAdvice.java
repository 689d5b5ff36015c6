package org.kisiwa.advice;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.Conventions;
import org.kisiwa.input.Fact;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.TypeQuotes;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.OperationInputs;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.resource.Loads;
import org.kisiwa.resource.SunCheck;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.site.WeatherPlace;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** What an engineer would say of a scenario's data and assumptions. */
public final class InputAdvice {
    /** Outside western China, hardly any clock is further than this from the sun. */
    private static final double FURTHEST_NOON_H = 1.9;

    private final Scenario scenario;
    private final Settings settings;
    private final List<Message> warnings = new ArrayList<>();

    private InputAdvice(Scenario scenario) {
        this.scenario = scenario;
        settings = scenario.settings();
    }

    public static List<Message> on(Analysis analysis) {
        InputAdvice advice = new InputAdvice(analysis.scenario());
        advice.warnings.addAll(Conventions.notices(advice.settings));
        advice.realRate(analysis.result().costs().finance().realRate());
        advice.warnings.addAll(WeatherPlace.warnings(advice.settings, advice.scenario.data()));
        advice.timeZone();
        advice.sun(analysis.year());
        Loads.implausiblePeak(analysis.year().loadKw()).ifPresent(advice.warnings::add);
        advice.idleInputs();
        advice.currency();
        Components.TYPES.forEach(advice::type);
        advice.years();
        advice.step();
        return advice.warnings;
    }

    private void warn(String id, Object... arguments) {
        warnings.add(Message.warning(id, arguments));
    }

    private void realRate(double rate) {
        if (rate < 0 && settings.isPublished()) {
            warn("advice.publishedRate", GeneralInputs.CONVENTIONS, Conventions.STANDARD.quoted());
        }
        if (rate < 0) {
            warn("advice.negativeRate", 100 * rate, FinanceInputs.NOMINAL_RATE, FinanceInputs.INFLATION_RATE);
        }
    }

    /** Sunshine that is made for a wrong zone, or moved to it, agrees with that zone, so only the longitude can tell. */
    private void timeZone() {
        Place.of(settings)
                .filter(place -> Math.abs(place.solarNoonH() - 12) > FURTHEST_NOON_H)
                .map(place -> LocalTime.MIDNIGHT.plusMinutes(Math.round(60 * place.solarNoonH())))
                .ifPresent(noon -> warn("advice.timeZone", noon, SiteInputs.LONGITUDE, SiteInputs.UTC_OFFSET_H));
    }

    private void sun(SiteYear year) {
        Series sun = year.weather(Quantity.GHI).orElse(year.kwPerKw(Equipment.PV));
        int shiftH = SunCheck.shiftToNoonH(sun, Place.of(settings));
        if (shiftH != 0) {
            Text hours = Amount.plain(settings.get(WeatherInputs.SHIFT_HOURS) + shiftH);
            Message remedy = Message.of("advice.shiftWeather", WeatherInputs.SHIFT_HOURS, hours);
            warnings.add(SunCheck.describe(sun).followedBy(remedy));
        }
        year.weather(Quantity.GHI).flatMap(SunCheck::implausibleSum).ifPresent(warnings::add);
    }

    /** An input that was changed and cannot act must not pass in silence. */
    private void idleInputs() {
        Map<Text, List<Input<?>>> byReason = new LinkedHashMap<>();
        for (Input<?> input : changed(Inputs.ALL.stream())) {
            scenario.idleRules(input).stream()
                    .filter(IdleRule::surprising)
                    .forEach(rule -> byReason.computeIfAbsent(rule.reason(), any -> new ArrayList<>())
                            .add(input));
        }
        byReason.forEach((reason, inputs) -> warn("advice.noEffect", reason, inputs));
    }

    private void currency() {
        List<Input<?>> dollars = GeneralInputs.defaultsSuit(settings)
                ? List.of()
                : Inputs.ALL.stream().filter(this::isDefaultPrice).toList();
        if (!dollars.isEmpty()) {
            warn("advice.dollars", dollars);
        }
    }

    /** Quotes are left to the comparison that uses them. */
    private boolean isDefaultPrice(Input<?> input) {
        return input instanceof NumberInput price
                && price.unit().isMoney()
                && price.info().section() != InputSection.QUOTES
                && settings.isDefault(price)
                && settings.get(price) > 0
                && scenario.whyIdle(price).isEmpty();
    }

    private void type(TypeQuotes<?> quotes) {
        quotes.lookalike(settings)
                .ifPresent(other -> warn("advice.editedType", quotes.type(), settings.display(quotes.type()), other));
    }

    private void years() {
        List<Input<?>> plans = changed(Stream.concat(
                Inputs.in(InputSection.YEARS).stream().filter(input -> input.is(Fact.ESTIMATE)),
                Stream.of(LifetimeInputs.STAGED)));
        if (!plans.isEmpty() && !settings.get(LifetimeInputs.EVERY_YEAR)) {
            warn("advice.oneYear", plans, LifetimeInputs.EVERY_YEAR);
        }
        if (!settings.get(LifetimeInputs.STAGED)
                && !Components.LATER_SIZES.stream().allMatch(size -> size.isZero(settings))) {
            warn("advice.oneStage", LifetimeInputs.STAGED);
        }
    }

    private void step() {
        boolean hasFinerData = scenario.data().sources().values().stream()
                .anyMatch(source ->
                        source instanceof Source.Hourly hours && hours.values().size() > ModelYear.HOURS);
        if (settings.get(OperationInputs.STEP_MINUTES) < 60 && !hasFinerData) {
            warn("advice.coarseData", OperationInputs.STEP_MINUTES);
        }
    }

    private List<Input<?>> changed(Stream<Input<?>> inputs) {
        return inputs.filter(input -> !settings.isDefault(input)).toList();
    }
}
