package org.kisiwa.report.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.Fixtures;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Numbers;

/** LibreOffice works out every formula, after inputs are changed in the workbook. It is started once for each half of the files. */
class RecalculationTest {
    private static final double TOLERANCE = 1e-6;
    private static final int SEEDS = 8;

    /** An input by its name in the workbook and its key in Kisiwa, with the span from which it is drawn. */
    private record Term(String name, String key, double low, double high) {}

    private static final List<Term> TERMS = List.of(
            new Term("tariff", "business.tariffPerKwh", 0.3, 1.2),
            new Term("tariff_rise", "business.tariffIndex", 0, 0.1),
            new Term("fixed_charge", "business.fixedChargePerMonth", 0, 2),
            new Term("connection_fee", "business.connectionFee", 0, 50),
            new Term("collection_rate", "business.collectionRate", 0.7, 1),
            new Term("network_per_connection", "business.networkPerConnection", 0, 500),
            new Term("other_network_costs", "business.networkCost", 0, 20_000),
            new Term("soft_cost_share", "business.softCostFraction", 0, 0.4),
            new Term("staff_cost", "business.staffPerYear", 0, 9000),
            new Term("network_upkeep_share", "business.networkOmFraction", 0, 0.05),
            new Term("fuel_price", "generator.fuelPrice", 0.5, 2),
            new Term("upfront_grant", "business.grant", 0, 40_000),
            new Term("grant_per_connection", "business.grantPerConnection", 0, 600),
            new Term("loan_share", "loan.fraction", 0, 0.7),
            new Term("loan_rate", "loan.rate", 0, 0.2),
            new Term("currency_fall", "loan.currencyFallPerYear", -0.02, 0.1),
            new Term("tax_rate", "tax.rate", 0, 0.4),
            new Term("inflation", "finance.inflationRate", -0.01, 0.1),
            new Term("discount_rate", "finance.nominalRate", 0.02, 0.2),
            new Term("pv_price", "pv.capitalPerKw", 300, 1500),
            new Term("pv_upkeep_share", "pv.omFraction", 0, 0.04),
            new Term("battery_price", "battery.capitalPerKwh", 150, 600),
            new Term("battery_replacement_share", "battery.replacementFraction", 0.4, 1),
            new Term("generator_price", "generator.capitalPerKw", 300, 900),
            new Term("converter_price", "converter.capitalPerKw", 100, 900));

    private static final Map<String, Book> WRITTEN = new LinkedHashMap<>();
    private static final Map<String, Book> RECALCULATED = new HashMap<>();
    /** For each changed workbook, the project with the same changes. */
    private static final Map<String, Scenario> CHANGED = new LinkedHashMap<>();

    @TempDir
    static Path folder;

    /** In each test and not once for the class, so that every one is reported as skipped. */
    @BeforeEach
    void recalculateOnce() throws Exception {
        Optional<Path> soffice = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(place -> new File(place, "soffice"))
                .filter(File::canExecute)
                .map(File::toPath)
                .findFirst();
        Assumptions.assumeTrue(
                soffice.isPresent(), "LibreOffice (soffice) is not on the PATH, so the workbook is not recalculated");
        if (RECALCULATED.isEmpty()) {
            Map<String, Scenario> cases = Cases.all();
            cases.forEach((name, scenario) -> WRITTEN.put(name, Book.of(name, scenario)));
            changeAtRandom(cases);
            changeAtTheEdges(cases);
            changeNewerParts(cases);
            enterImpossibleTerms(cases.get("typical"));
            recalculate(soffice.get());
        }
    }

    private static void changeAtRandom(Map<String, Scenario> cases) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            String name = "seed-" + seed;
            start(
                    name,
                    cases.get(
                            List.of("typical", "staged", "published", "century").get(seed % 4)));
            TERMS.forEach(term -> change(name, term.name, term.key, random.nextDouble(term.low, term.high)));
            change(name, "loan_years", "loan.years", 4 + random.nextInt(17));
            change(name, "grace_years", "loan.graceYears", random.nextInt(4));
            change(name, "depreciation_years", "tax.depreciationYears", 1 + random.nextInt(30));
        }
    }

    private static void changeAtTheEdges(Map<String, Scenario> cases) {
        for (double tariff : new double[] {0, 0.12, 20, 1e5, Double.NaN}) {
            change(start("tariff-" + tariff, cases.get("typical")), "tariff", "business.tariffPerKwh", tariff);
        }
        start("filled", cases.get("defaults"));
        change("filled", "tariff", "business.tariffPerKwh", 0.5);
        change("filled", "loan_share", "loan.fraction", 0.6);
        change("filled", "class_1_count", "business.connections", 200);
        change("filled", "grant_per_connection", "business.grantPerConnection", 100);
        change(start("no-loan", cases.get("typical")), "loan_share", "loan.fraction", 0);
        change(start("no-interest", cases.get("typical")), "loan_rate", "loan.rate", 0);
        change(
                start("donated", Fixtures.timbila(Cases.BUSINESS + "battery.capitalPerKwh=0")),
                "battery_price",
                "battery.capitalPerKwh",
                300);
        change(start("classes", cases.get("staged")), "fuel_rise", "generator.fuelEscalationPerYear", 0.05);
        WRITTEN.get("classes").enter("class_1_tariff", Double.NaN);
        WRITTEN.get("classes").enter("class_2_tariff", 0.8);
        WRITTEN.get("classes").enter("class_2_fee", 5);
        CHANGED.put(
                "classes",
                Cases.withClasses(
                        CHANGED.get("classes"),
                        "Mills: count=5 share=0.3 fee=100; Homes: count=40 share=0.3 fixed=1 tariff=0.8 fee=5"));
    }

    private static void changeNewerParts(Map<String, Scenario> cases) {
        for (String plant : List.of("every-part", "every-part-staged")) {
            String name = start(plant + "-changed", cases.get(plant));
            change(name, "pv_inverter_price", "pv.inverterCapitalPerKw", 260);
            change(name, "pv_upkeep_share", "pv.omFraction", 0.03);
            change(name, "pv_replacement_share", "pv.replacementFraction", 0.5);
            change(name, "hydro_price", "hydro.capitalPerKw", 4100);
            change(name, "hydro_works", "hydro.civilWorksCost", 42_000);
            change(name, "hydro_upkeep_share", "hydro.omFraction", 0.05);
            change(name, "converter_price", "converter.capitalPerKw", 500);
            change(name, "generator2_upkeep_share", "generator2.omFraction", 0.06);
        }
        // With one generator, no price bears on which one runs.
        start(
                "biomass",
                Fixtures.timbila(Cases.STAGED + Fixtures.EVERY_PART + "generator.ratedKw=0 generator2.ratedKw=0"));
        change("biomass", "generator3_fuel_price", "generator3.fuelPrice", 0.09);
        change("biomass", "generator3_fuel_rise", "generator3.fuelEscalationPerYear", 0.04);
        change("biomass", "generator3_price", "generator3.capitalPerKw", 2500);
    }

    private static void enterImpossibleTerms(Scenario scenario) {
        Map.of("grace_years", 10.0, "loan_years", 21.0, "depreciation_years", Double.NaN)
                .forEach((name, value) -> {
                    WRITTEN.put("impossible-" + name, Book.of(name, scenario));
                    WRITTEN.get("impossible-" + name).enter(name, value);
                });
    }

    private static String start(String name, Scenario scenario) {
        WRITTEN.put(name, Book.of(name, scenario));
        CHANGED.put(name, scenario);
        return name;
    }

    private static void change(String name, String cell, String key, double value) {
        WRITTEN.get(name).enter(cell, value);
        CHANGED.put(
                name,
                Fixtures.set(CHANGED.get(name), key + "=" + (Double.isNaN(value) ? "auto" : Numbers.exact(value))));
    }

    /** LibreOffice uses one core, so two of it share the files. */
    private static void recalculate(Path soffice) throws Exception {
        List<Path> files = new ArrayList<>();
        for (Map.Entry<String, Book> book : WRITTEN.entrySet()) {
            Path file = folder.resolve(book.getKey() + ".xlsx");
            book.getValue().saveUncalculated(file);
            files.add(file);
        }
        // In order of size, so that taking every other one gives each half the same work.
        files.sort(Comparator.comparingLong(file -> file.toFile().length()));
        List<Process> processes = new ArrayList<>();
        try {
            for (int half = 0; half < 2; half++) {
                processes.add(convert(
                        soffice,
                        half,
                        IntStream.iterate(half, i -> i < files.size(), i -> i + 2)
                                .mapToObj(files::get)
                                .toList()));
            }
            for (Process process : processes) {
                assertThat(process.waitFor(10, TimeUnit.MINUTES))
                        .as("LibreOffice has finished")
                        .isTrue();
            }
        } finally {
            for (Process process : processes) {
                process.descendants().forEach(ProcessHandle::destroy);
                process.destroy();
            }
        }
        for (String name : WRITTEN.keySet()) {
            Path file = folder.resolve("out").resolve(name + ".xlsx");
            assertThat(file).as(Files.readString(folder.resolve("log.txt"))).exists();
            RECALCULATED.put(name, new Book(Files.readAllBytes(file)));
        }
    }

    private static Process convert(Path soffice, int half, List<Path> files) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                soffice.toString(),
                "-env:UserInstallation=" + folder.resolve("profile" + half).toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                Files.createDirectories(folder.resolve("out")).toString()));
        files.forEach(file -> command.add(file.toString()));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("log.txt").toFile()))
                .start();
    }

    /** The workbooks are large, and other tests follow in the same process. */
    @AfterAll
    static void forget() {
        WRITTEN.clear();
        RECALCULATED.clear();
        CHANGED.clear();
    }

    @Test
    void noCellIsAnError() {
        assertThat(RECALCULATED)
                .isNotEmpty()
                .allSatisfy((name, book) -> assertThat(book.errors()).as(name).isEmpty());
    }

    @Test
    void changedInputsGiveWhatKisiwaGivesWithTheSameChanges() {
        double largest = CHANGED.keySet().stream()
                .mapToDouble(name -> Cases.compare(name, RECALCULATED.get(name), CHANGED.get(name), TOLERANCE))
                .max()
                .orElseThrow();
        System.out.printf(Locale.ROOT, "Largest difference in %d changed workbooks: %.1e%n", CHANGED.size(), largest);
    }

    @Test
    void everyStoredResultIsWhatItsFormulaGives() {
        for (String name : Cases.all().keySet()) {
            Book written = WRITTEN.get(name);
            for (String address : written.formulas().keySet()) {
                Object found = RECALCULATED.get(name).at(address);
                if (written.at(address) instanceof Double stored) {
                    Cases.compare(name + " " + address, found, stored, TOLERANCE);
                } else {
                    assertThat(found).as(name + " " + address).isEqualTo(written.at(address));
                }
            }
        }
    }

    @Test
    void impossibleTermsAreNamedAndGiveNoRatio() {
        Map.of(
                        "grace_years",
                        "grace period must be shorter",
                        "loan_years",
                        "not be longer than the project",
                        "depreciation_years",
                        "is missing")
                .forEach((name, words) -> {
                    Book book = RECALCULATED.get("impossible-" + name);
                    assertThat(book.get("checks")).asString().contains(words);
                    assertThat(List.of(book.get("equity_irr"), book.get("min_dscr")))
                            .containsOnly("See the checks");
                });
    }
}
