package org.kisiwa;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kisiwa.cost.InstalledAsset;
import org.kisiwa.cost.Ledger;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.Finance;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Monitor;
import org.kisiwa.solver.Workers;
import org.kisiwa.study.StudyContext;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** Small sites and shorthands for tests. */
public final class Fixtures {
    public static final Workers WORKERS = new Workers(2);

    public static final StudyContext CONTEXT = new StudyContext(WORKERS, (done, text) -> {}, 1);

    /** With these, the Timbila sample has every kind of part. */
    public static final String EVERY_PART =
            "pv.count=140 pv.acFraction=0.5 pv.inverterCapitalPerKw=150 wind.bus=ac wind.count=2 battery.capacityKwh=80"
                    + " search.sizeConverter=true converter.ratedKw=18 deferrable.kwhPerDay=30 hydro.designFlowM3S=0.02 hydro.residualFlowM3S=0.005"
                    + " hydro.monthlyFlowM3S=0.02;0.02;0.03;0.06;0.06;0.03;0.02;0.01;0.01;0.02;0.05;0.03 hydro.civilWorksCost=15000 generator2.ratedKw=6"
                    + " generator3.type=biomass generator3.ratedKw=8 generator3.capitalPerKw=1800 generator3.fuelPrice=0.04 ";

    /** Projects never change, and thousands of tests start from one. */
    private static final Map<Sample, Project> SITES = new ConcurrentHashMap<>();

    private Fixtures() {}

    /** Applies assignments such as "pv.count=3 battery.type=lead-acid". */
    public static Settings set(Settings settings, String assignments) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String each : assignments.strip().split("\\s+")) {
            if (!each.isEmpty()) {
                texts.put(each.split("=", 2)[0], each.split("=", 2)[1]);
            }
        }
        return Inputs.set(settings, texts);
    }

    public static Settings settings(String assignments) {
        return set(Settings.DEFAULTS, assignments);
    }

    /** A design that is built at once. */
    public static Design design(double modules, double turbines, double batteryKwh, double generatorKw) {
        return Design.NONE
                .with(Equipment.PV.size(), modules)
                .with(Equipment.WIND.size(), turbines)
                .with(Equipment.BATTERY.size(), batteryKwh)
                .with(Equipment.GENERATOR.size(), generatorKw);
    }

    /** What one kW or kWh of a part costs, if it is used alike in every year. */
    public static Ledger ledgerOfOneUnit(Settings settings, Component component, double usePerYear) {
        Finance finance = Finance.of(settings);
        Ledger ledger = new Ledger(finance);
        new InstalledAsset(component.part(settings, 0), 1, 1).pass(1, finance.years(), usePerYear, ledger);
        return ledger;
    }

    public static Scenario set(Scenario scenario, String assignments) {
        return scenario.withSettings(set(scenario.settings(), assignments));
    }

    public static Source.Hourly hourly(IntToDoubleFunction value) {
        return new Source.Hourly(Series.generate(ModelYear.HOURS, value), "test");
    }

    /** Some steps with the yields of PV and wind, and nothing from any other source. */
    public static SiteYear year(double stepH, Series loadKw, Series pv, Series wind) {
        return new SiteYear(stepH, loadKw, List.of(), Map.of())
                .withYields(source -> source.equals(Equipment.PV)
                        ? pv
                        : source.equals(Equipment.WIND) ? wind : Series.constant(loadKw.size(), 0));
    }

    /** A steady 10 kW load, with PV at its full rating from 06:00 to 18:00 and no wind. */
    public static Scenario squareSite(String assignments) {
        return new Scenario(
                "Square",
                settings("pv.unitKw=1 " + assignments),
                new SiteData(Map.of(
                        Quantity.LOAD,
                        hourly(hour -> 10),
                        Quantity.PV_YIELD,
                        hourly(hour -> hour % 24 >= 6 && hour % 24 < 18 ? 1 : 0))));
    }

    public static Scenario timbila(String assignments) {
        return sample(Sample.TIMBILA, assignments);
    }

    public static Scenario sample(Sample sample, String assignments) {
        return set(site(sample).current(), assignments);
    }

    /** A sample's climate with the paper's load and prices, and one simulated year. Most expected values are worked out for these. */
    public static Project site(Sample sample) {
        Path file = Path.of("src/test/resources/sites", sample.key() + ProjectFile.EXTENSION);
        return SITES.computeIfAbsent(sample, any -> Files.exists(file) ? ProjectFile.open(file) : sample.open());
    }

    public static Analysis analyse(Scenario scenario) {
        return new Evaluator(scenario).analyse();
    }

    public static Result simulate(Scenario scenario) {
        return analyse(scenario).result();
    }

    public static Optimum optimize(Scenario scenario, long seed) {
        return Sizer.optimize(new Evaluator(scenario), new Sizer.Plan(Method.PSO, seed), WORKERS, Monitor.NONE);
    }

    /** Writes a plain CSV year. */
    public static Path writeYear(Path file, String header, IntFunction<String> row) throws IOException {
        return Files.writeString(
                file,
                header + "\n"
                        + IntStream.range(0, ModelYear.HOURS)
                                .mapToObj(row)
                                .collect(Collectors.joining("\n", "", "\n")));
    }
}
