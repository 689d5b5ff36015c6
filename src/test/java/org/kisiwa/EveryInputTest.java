package org.kisiwa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.input.ChoiceInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.FlagInput;
import org.kisiwa.input.Input;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.resource.SiteYears;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.sizing.SearchBox;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.DayPlan;
import org.kisiwa.study.DemandCases;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Study;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.text.Wording;

/** No declared input is ignored: moving it changes some result, at a site where it has a part to play. Where Kisiwa says that it has none, it changes nothing. */
class EveryInputTest {
    private static final String BUSY =
            "pv.count=120 wind.count=2 battery.capacityKwh=60 generator.ratedKw=9 generator.omPerKwh=0.01 business.tariffPerKwh=0.3"
                    + " pv.lifeYears=20 battery.lifeYears=8 battery.lifeCycles=9000 uncertainty.draws=10 load.dailyVariation=0.1 ";

    private static final String FIXED = "search.sizePv=false search.sizeWind=false search.sizeBattery=false";

    /** What shows the effect of an input. */
    private enum Output {
        RESULT,
        SEARCH,
        DEMAND_CASES,
        FUTURES,
        OTHER_TYPES,
        TECHNOLOGIES,
        DAY_PLAN
    }

    /** Most inputs are moved from the same few scenarios. */
    private static final Map<List<Object>, Object> UNMOVED = new HashMap<>();

    @AfterAll
    static void forget() {
        UNMOVED.clear();
    }

    static List<Input<?>> inputs() {
        return Inputs.ALL;
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("inputs")
    void changesSomeResult(Input<?> input) {
        Scenario before = input.equals(WeatherInputs.REAL_YEARS)
                ? Records.threeYears("finance.simulateEveryYear=true")
                : Fixtures.timbila((BUSY + setting(input.key())).strip());
        Scenario after = Fixtures.set(before, input.key() + "=" + moved(input, before.settings()));
        assertThat(outputs(input.key(), after)).as(input.key()).isNotEqualTo(unmovedOutputs(input.key(), before));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "conventions=published",
                "search.sizePv=false pv.count=0 search.sizeWind=false wind.count=0 search.sizeBattery=false battery.capacityKwh=0",
                "finance.simulateEveryYear=true finance.years=12 battery.maxPowerKw=9 wind.powerCurve=3:0;11:3.5;20:3.5"
            })
    void anInputThatIsCalledIdleChangesNothing(String setting) {
        assertIdleInputsAreIdle(Fixtures.timbila(BUSY + setting));
    }

    /** An input that shapes the year without saying so would leave a study with the year of its first row. */
    @ParameterizedTest(name = "{index}")
    @MethodSource("inputs")
    void saysSoIfItShapesTheYear(Input<?> input) {
        Scenario before = Fixtures.timbila(BUSY);
        Scenario after = Fixtures.set(before, input.key() + "=" + moved(input, before.settings()));
        assertThat(input.is(Fact.SHAPES_YEAR)
                        || SiteYears.of(after)
                                .equals(UNMOVED.computeIfAbsent(List.of(before), any -> SiteYears.of(before))))
                .as(input.key())
                .isTrue();
    }

    @Test
    void everyLabelIsClearOnItsOwn() {
        assertThat(Inputs.ALL.stream().map(input -> Wording.LABELS.of(input.fullLabel())))
                .doesNotHaveDuplicates();
    }

    @Test
    void norDoesOneWhereTheDataAreReadyMade() {
        assertIdleInputsAreIdle(Fixtures.squareSite(
                "site.latitude=3 site.longitude=35 pv.count=20 battery.capacityKwh=50 uncertainty.draws=10"));
    }

    private static void assertIdleInputsAreIdle(Scenario before) {

        List<Input<?>> inputs = Inputs.ALL.stream()
                .filter(input -> before.whyIdle(input).isPresent())
                .toList();
        assertThat(inputs).hasSizeGreaterThan(15).allSatisfy(input -> {
            Scenario after = Fixtures.set(before, input.key() + "=" + moved(input, before.settings()));
            assertThat(outputs(input.key(), after)).as(input.key()).isEqualTo(unmovedOutputs(input.key(), before));
        });
    }

    /** What else must hold for an input to matter. */
    private static String setting(String key) {
        if (key.matches("(?i).*generator[23].*")) {
            String set = key.replaceAll("(?i).*(generator[23]).*", "$1").toLowerCase(Locale.ROOT);
            String asFirst = key.replaceFirst("(?<=enerator)[23]", "").replace("quotes.generator.", "quotes.");
            return set + ".ratedKw=5 " + set + ".omPerKwh=0.01 "
                    + setting(asFirst)
                            .replace("generator.", set + ".")
                            .replace("sizeGenerator", "size" + Names.capitalised(set));
        }
        if (key.matches("(?i).*(hydro|river).*")) {
            return "hydro.monthlyFlowM3S=0.005;0.0095;0.02;0.1;0.1;0.1;0.1;0.1;0.1;0.1;0.1;0.1 hydro.designFlowM3S=0.02 hydro.lifeYears=20 search.sizeHydro=true";
        }
        if (key.matches("pv.inverter.*|converter.covers.*")) {
            return "pv.acFraction=1 pv.inverterRatio=1.5 pv.inverterCapitalPerKw=100";
        }
        if (key.startsWith("deferrable.")) {
            return "deferrable.kwhPerDay=30";
        }
        if (key.startsWith("quotes.biomass")) {
            return "quotes.biomassPerKw=1500 quotes.biomassPerKg=0.04";
        }
        if (key.matches("stage.*|.*(growth|degradation|Escalation).*")) {
            return "finance.simulateEveryYear=true load.growthPerYear=0.05 finance.years=12 stage.enabled=true stage.pvCount=10";
        }
        if (key.matches("quotes.liIon(?!LifeCycles|CRate).*")) {
            return "battery.type=lead-acid";
        }
        if (key.startsWith("quotes.diesel")) {
            return "generator.type=microturbine";
        }
        if (key.matches("(business|loan|tax)\\..*")) {
            return "business.networkPerConnection=300 loan.fraction=0.3 tax.rate=0.3 business.gridArrivalYear=5 business.connections=120 finance.simulateEveryYear="
                    + key.equals("business.ramp");
        }
        return switch (key) {
            case "finance.perDollar" -> "finance.currency=KES";
            case "quotes.liIonCRate" -> "battery.type=lead-acid quotes.liIonCRate=0.1";
            case "operation.setPointSoc" -> "operation.rule=cycle-charging";
            case "battery.lifeCycles", "battery.replaceBy" -> "battery.lifeCycles=500";
            case "operation.batteryFirst" -> "operation.rule=cycle-charging generator.fuelPrice=2";
            case "search.converterMinKw", "search.converterMaxKw" -> "search.sizeConverter=true";
            case "search.confidence" -> "generator.ratedKw=16 search.maxDpsp=0";
            case "search.maxUnmetHours" -> "generator.ratedKw=5 search.maxDpsp=1";
            case "battery.cRate" -> "battery.cRate=0.1";
            case "search.generatorMinKw", "search.generatorMaxKw", "search.generatorRatingsKw" ->
                "search.sizeGenerator=true";

            case "quotes.liIonLifeCycles" -> "battery.type=lead-acid quotes.liIonLifeCycles=500";
            case "quotes.leadAcidLifeCycles" -> "quotes.leadAcidLifeCycles=100";
            case "quotes.leadAcidLifeYears" -> "quotes.leadAcidLifeCycles=9000";

            case "wind.cutOutMs" -> "weather.windScale=9";
            default -> "";
        };
    }

    private static String moved(Input<?> input, Settings settings) {
        if (input instanceof FlagInput flag) {
            return Boolean.toString(!settings.get(flag));
        }
        if (input instanceof ChoiceInput<?> choice) {
            return choice.options().stream()
                    .map(Choice::key)
                    .filter(key -> !key.equals(settings.text(input)))
                    .findFirst()
                    .orElseThrow();
        }
        return switch (input.key()) {
            case "finance.currency" -> "KES";
            case "hydro.monthlyFlowM3S" -> "1;1;1;1;1;1;1;1;1;1;1;0";
            case "search.generatorRatingsKw", "search.generator2RatingsKw", "search.generator3RatingsKw" -> "4;11";
            case "deferrable.maxKw" -> "3";
            case "business.ramp" -> "0.5;1";
            case "business.classes" -> "Homes:share=0.5;Shops:count=5";
            case "finance.perDollar" -> "130";
            case "wind.powerCurve" -> "3:0;11:3.5;20:3.5";
            case "operation.stepMinutes" -> "30";
            case "load.growthStopsYear", "battery.maxPowerKw", "converter.ratedKw", "operation.minRunHours" -> "3";
            case "uncertainty.draws" -> "11";
            case "search.confidence" -> "0.99";
            default -> {
                Range range = ((Numeric<?>) input).range();
                String text = settings.text(input);
                double now = Character.isLetter(text.charAt(0)) ? 0 : Double.parseDouble(text);
                yield Numbers.exact(range.whole() ? now + 1 : now == 0 ? Math.min(7, 0.5 * range.max()) : 0.9 * now);
            }
        };
    }

    private static Output outputOf(String key) {
        if (key.equals("search.confidence")) {
            return Output.SEARCH;
        }
        if (key.startsWith("uncertainty.")) {
            return key.equals("uncertainty.secondStageYear") ? Output.DEMAND_CASES : Output.FUTURES;
        }
        if (key.startsWith("quotes.")) {
            return key.matches("quotes.generator[23].*") ? Output.OTHER_TYPES : Output.TECHNOLOGIES;
        }
        return key.startsWith("dispatch.") ? Output.DAY_PLAN : Output.RESULT;
    }

    private static Object unmovedOutputs(String key, Scenario scenario) {
        return outputOf(key) == Output.OTHER_TYPES
                ? outputs(key, scenario)
                : UNMOVED.computeIfAbsent(List.of(outputOf(key), scenario), any -> outputs(key, scenario));
    }

    private static Object outputs(String key, Scenario scenario) {
        return switch (outputOf(key)) {
            case RESULT -> result(new Evaluator(scenario));
            case SEARCH -> Fixtures.optimize(Fixtures.set(scenario, FIXED), 1).isFeasible();
            case DEMAND_CASES ->
                DemandCases.run(Fixtures.set(scenario, "finance.years=4"), Fixtures.CONTEXT)
                        .table(true);
            case FUTURES ->
                Uncertainty.run(scenario, Optional.empty(), Fixtures.CONTEXT).designs();
            case OTHER_TYPES -> otherTypes(key, scenario);
            case TECHNOLOGIES ->
                Outcome.of(Comparison.run(Study.Kind.TECHNOLOGY, Fixtures.set(scenario, FIXED), Fixtures.CONTEXT))
                        .stream()
                        .map(row -> List.of(row.result().lcoe(), row.result().emissionsKg()))
                        .toList();
            case DAY_PLAN -> {
                DayPlan plan = DayPlan.of(Fixtures.analyse(scenario), DayPlan.Request.of(3));
                yield List.of(plan.best(), plan.warnings());
            }
        };
    }

    /** What a further generator gets when its type is changed. */
    private static Object otherTypes(String key, Scenario scenario) {
        BackupGenerator generator = Equipment.GENERATORS.get(key.charAt("quotes.generator".length()) - '1');
        return scenario.whyIdle(Inputs.byKey(key)).isPresent()
                ? List.of()
                : Arrays.stream(GeneratorType.values())
                        .map(type -> generator.part(scenario.settings().with(generator.type, type), 1))
                        .toList();
    }

    private static Object result(Evaluator evaluator) {
        Result result = evaluator.evaluate(evaluator.design());
        BusinessCase business = new BusinessCase(result);
        return List.of(
                Metric.ALL.stream().map(metric -> metric.of(result)).toList(),
                Arrays.stream(BusinessFigure.values())
                        .map(figure ->
                                List.of(figure.of(business), figure.unit().symbol(result.settings())))
                        .toList(),
                SearchBox.of(evaluator).axes(),
                result.violation());
    }
}
