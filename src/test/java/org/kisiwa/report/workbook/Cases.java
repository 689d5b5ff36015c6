package org.kisiwa.report.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.kisiwa.Fixtures;
import org.kisiwa.accounts.Line;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.project.Sample;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;

/** Projects for the workbook's tests, and the comparison of a workbook with Kisiwa's own figures. */
final class Cases {
    static final String BUSINESS =
            "business.tariffPerKwh=0.55 business.connections=124 business.networkPerConnection=331 business.softCostFraction=0.25"
                    + " business.staffPerYear=5100 business.networkOmFraction=0.02 load.lossFraction=0.04 business.collectionRate=0.97 business.grantPerConnection=350"
                    + " business.connectionFee=20 loan.fraction=0.4 loan.graceYears=1 tax.rate=0.3 finance.nominalRate=0.1275 finance.inflationRate=0.025 finance.years=20 ";
    static final String STAGED = BUSINESS
            + "finance.simulateEveryYear=true business.ramp=0.6;0.8;1 load.growthPerYear=0.04 stage.enabled=true stage.year=6"
            + " stage.pvCount=60 stage.batteryKwh=50 generator.fuelEscalationPerYear=0.02 ";

    private static final Map<String, BusinessFigure> FIGURES = Map.of(
            "equity_irr",
            BusinessFigure.EQUITY_IRR,
            "project_irr",
            BusinessFigure.PROJECT_IRR,
            "min_dscr",
            BusinessFigure.MIN_DSCR,
            "project_lcoe",
            BusinessFigure.PROJECT_LCOE,
            "investment",
            BusinessFigure.INVESTMENT,
            "cost_per_connection",
            BusinessFigure.PER_CONNECTION,
            "net_present_value",
            BusinessFigure.NPV,
            "equity",
            BusinessFigure.EQUITY,
            "loan_drawn",
            BusinessFigure.LOAN,
            "all_grants",
            BusinessFigure.GRANTS);

    private Cases() {}

    static Scenario withClasses(Scenario scenario, String classes) {
        return scenario.withSettings(Inputs.set(scenario.settings(), Map.of("business.classes", classes)));
    }

    /** Ordinary projects, and those at the edges of what can be entered. */
    static Map<String, Scenario> all() {
        Map<String, Scenario> cases = new LinkedHashMap<>();
        cases.put("typical", Fixtures.timbila(BUSINESS));
        cases.put(
                "staged",
                withClasses(
                        Fixtures.timbila(STAGED),
                        "Mills: count=5 share=0.3 tariff=0.35 fee=100; Homes: count=40 share=0.3 fixed=1"));
        cases.put("defaults", Fixtures.timbila("business.tariffPerKwh=auto business.connections=auto"));
        cases.put("village", Fixtures.sample(Sample.LODWAR, "business.tariffPerKwh=0.6 loan.fraction=0.5 loan.rate=0"));
        cases.put(
                "other-parts",
                Fixtures.timbila(
                        BUSINESS + "wind.count=2 generator.type=microturbine battery.type=lead-acid stage.pvCount=20"));
        cases.put(
                "every-part",
                Fixtures.timbila(BUSINESS + Fixtures.EVERY_PART + "hydro.lifeYears=12 pv.replacementFraction=0.7"));
        cases.put(
                "every-part-staged",
                Fixtures.timbila(STAGED + Fixtures.EVERY_PART
                        + "pv.inverterLifeYears=9 generator2.fuelPrice=1.1 generator3.fuelEscalationPerYear=0.05"));
        cases.put("late-stage", Fixtures.timbila(STAGED + "finance.years=12 stage.year=12"));
        cases.put("one-year", Fixtures.timbila(BUSINESS + "finance.years=1 loan.years=1 loan.graceYears=0"));
        cases.put("century", Fixtures.timbila(BUSINESS + "finance.years=100 loan.years=100"));
        cases.put("published", Fixtures.sample(Sample.TIMBILA_PUBLISHED, BUSINESS));
        cases.put(
                "published-negative-rate",
                Fixtures.sample(Sample.TIMBILA_PUBLISHED, BUSINESS + "finance.inflationRate=0.4"));
        cases.put(
                "several-rates",
                Fixtures.timbila(
                        BUSINESS
                                + "finance.salvage=false finance.years=16 battery.lifeYears=15.5 battery.replacementFraction=2"));
        cases.put("overfunded", Fixtures.timbila(BUSINESS + "business.grant=1000000"));
        cases.put(
                "no-plant",
                Fixtures.squareSite("business.tariffPerKwh=0.5 pv.count=0 battery.capacityKwh=0 generator.ratedKw=0"));
        return cases;
    }

    /** Holds the statement and the ratios to Kisiwa's figures, and gives the largest difference. */
    static double compare(String name, Book book, Scenario scenario, double tolerance) {
        BusinessCase business = BusinessCase.of(Fixtures.analyse(scenario));
        double largest = 0;
        for (Line line : Line.values()) {
            for (int year = 0; year < business.statement().yearCount(); year++) {
                Object found = book.get(line.name().toLowerCase(Locale.ROOT) + "_by_year", year);
                largest = Math.max(
                        largest,
                        compare(
                                name + " " + line + " " + year,
                                found,
                                business.statement().get(line, year),
                                tolerance));
            }
        }
        for (Map.Entry<String, BusinessFigure> figure : FIGURES.entrySet()) {
            largest = Math.max(
                    largest,
                    compare(
                            name + " " + figure.getKey(),
                            book.get(figure.getKey()),
                            figure.getValue().of(business),
                            tolerance));
        }
        return largest;
    }

    /** The difference is relative, except for figures below 1. Where Kisiwa has no figure, the workbook must have words. */
    static double compare(String what, Object found, double expected, double tolerance) {
        if (Double.isNaN(expected)) {
            assertThat(found)
                    .as(what)
                    .isInstanceOf(String.class)
                    .asString()
                    .isNotEmpty()
                    .doesNotStartWith("#");
            return 0;
        }
        assertThat(found).as("%s should be %s", what, expected).isInstanceOf(Double.class);
        double difference = Math.abs((Double) found - expected) / Math.max(1, Math.abs(expected));
        assertThat(difference)
                .as("%s is %s, and should be %s", what, found, expected)
                .isLessThanOrEqualTo(tolerance);
        return difference;
    }
}
