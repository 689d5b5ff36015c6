package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.evaluation.Futures;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.text.Message;
import org.kisiwa.time.Series;

class DemandCasesTest {
    /** Fuel is so expensive that sun and battery carry the whole load, so the plant that is needed follows the demand. */
    private static final String SOLAR =
            "finance.years=6 finance.simulateEveryYear=true pv.count=40 battery.capacityKwh=240 generator.ratedKw=0 converter.ratedKw=30 search.sizeWind=false wind.count=0 business.networkCost=9000 business.staffPerYear=1000 ";

    private static DemandCases run(String assignments) {
        return DemandCases.run(Fixtures.squareSite(SOLAR + assignments), Fixtures.CONTEXT);
    }

    private static Series demandFactors(String assignments) {
        Evaluator planned = new Evaluator(Fixtures.squareSite("uncertainty.shuffleWeather=false " + assignments));
        return Series.of(Futures.seeds(1, 3000).stream()
                .mapToDouble(seed -> Futures.draw(planned, seed).year().loadKw().get(0) / 10)
                .toArray());
    }

    @Test
    void aLowDemandWidensOnlyTheLowerHalf() {
        Series even = demandFactors("");
        Series lopsided = demandFactors("uncertainty.lowDemandFraction=0.25");
        assertThat(lopsided.stream().filter(factor -> factor < 0.25).count()).isBetween(255L, 345L);
        assertThat(lopsided.stream().filter(factor -> factor >= 1).toArray())
                .hasSizeBetween(1420, 1580)
                .isEqualTo(even.stream().filter(factor -> factor >= 1).toArray());
        assertThat(Uncertainty.Spread.percentile(even, 10))
                .isCloseTo(Math.exp(-1.2816 * Math.sqrt(Math.log(1.04))), within(0.02));
    }

    @Test
    void withFixedCostsAloneHalfTheDemandNeedsTwiceTheTariff() {
        DemandCases study = run("battery.lifeCycles=100000");
        double planned = DemandFigure.TARIFF_NEEDED.of(study.own(DemandCases.Level.PLANNED));
        assertThat(DemandFigure.TARIFF_NEEDED.of(study.own(DemandCases.Level.HALF)))
                .isCloseTo(2 * planned, withinPercentage(0.1));
        assertThat(study.tariff()).isCloseTo(planned, within(1e-9));
        assertThat(DemandFigure.EQUITY_IRR.of(study.own(DemandCases.Level.PLANNED)))
                .isCloseTo(study.basis().settings().get(FundingInputs.TARGET_RETURN), within(1e-6));
    }

    @Test
    void eachCaseOfOneStageIsThePlantUnderAScaledLoad() {
        String terms = "business.tariffPerKwh=0.6 loan.fraction=0.4 loan.years=4 ";
        DemandCases study = run(terms);
        for (DemandCases.Level level : DemandCases.Level.values()) {
            BusinessCase scaled = new BusinessCase(
                    Fixtures.simulate(Fixtures.squareSite(SOLAR + terms + "load.scale=" + level.factor())));
            assertThat(DemandFigure.EQUITY_IRR.of(study.own(level)))
                    .isCloseTo(BusinessFigure.EQUITY_IRR.of(scaled), within(1e-9));
            assertThat(DemandFigure.MIN_DSCR.of(study.own(level)))
                    .isCloseTo(BusinessFigure.MIN_DSCR.of(scaled), within(1e-9));
        }
        assertThat(study.describe(true).toString()).contains("goes unmet");
        assertThat(study.warnings()).singleElement().asString().contains("look better than they are");
    }

    @Test
    void twoStagesStartAtHalfAndAddWhatTheDemandNeeds() {
        DemandCases study = run("");
        List<DemandCases.Case> staged = study.plans().get(1);
        assertThat(staged).allSatisfy(each -> {
            assertThat(each.result().design().first(Equipment.PV)).isEqualTo(20);
            assertThat(each.result().design().batteryKwh()).isEqualTo(120);
            assertThat(each.result().years().subList(2, 6))
                    .allMatch(year -> year.totals().dpsp() <= 0.01 + 1e-9);
        });
        assertThat(DemandFigure.STAGE_CAPITAL.of(staged.get(0))).isZero();
        // Twice the demand uses 480 kWh a day, which 40 kW would give in twelve hours if nothing were lost.
        assertThat(20 + staged.get(2).result().design().later(Equipment.PV)).isBetween(40.0, 52.0);
        assertThat(staged.get(2).result().totalsIn(2).dpsp()).isGreaterThan(0.5);
        assertThat(DemandFigure.TARIFF_NEEDED.of(staged.get(0)))
                .isLessThan(0.75 * DemandFigure.TARIFF_NEEDED.of(study.own(DemandCases.Level.HALF)));
    }

    @Test
    void aConverterThatIsTooSmallDoesNotCallForAnUnlimitedStage() {
        DemandCases.Case doubled = run("converter.ratedKw=12").plans().get(1).get(2);
        assertThat(doubled.result().totalsIn(6).dpsp()).isBetween(0.35, 0.5);
        assertThat(20 + doubled.result().design().later(Equipment.PV)).isLessThan(35);
    }

    @Test
    void aDesignWithItsOwnSecondStageKeepsItAsPlannedAndDropsItAtHalf() {
        DemandCases study = run("pv.count=20 battery.capacityKwh=120 stage.enabled=true stage.year=2 stage.pvCount=33");
        assertThat(study.own(DemandCases.Level.PLANNED).stages()).isEqualTo(2);
        assertThat(study.own(DemandCases.Level.PLANNED).result().design().later(Equipment.PV))
                .isEqualTo(33);
        assertThat(study.own(DemandCases.Level.HALF).result().design().hasSecondStage())
                .isFalse();
        assertThat(study.plans().get(0).get(1).result().isFeasible()).isTrue();
    }

    @Test
    void thePublishedEquationsHaveOneStage() {
        DemandCases study = DemandCases.run(Fixtures.timbila("conventions=published"), Fixtures.CONTEXT);
        assertThat(study.cases()).hasSize(3).allMatch(each -> each.stages() == 1);
        assertThat(study.notes(true).get(0).toString()).contains("standard conventions");
    }

    @Test
    void aOneStagePlantThatBreaksTheBudgetIsNotPassedOffAsTheBest() {
        String staged = "pv.count=20 battery.capacityKwh=120 stage.enabled=true stage.year=2 stage.pvCount=33 ";
        assertThat(run(staged + "search.maxCapital=1000").warnings())
                .map(Message::id)
                .contains("demand.lacksOneStage");
        assertThat(run(staged).warnings()).map(Message::id).doesNotContain("demand.lacksOneStage");
    }

    @Test
    void theLimitOnHoursIsWarnedOfAndNamed() {
        DemandCases study =
                DemandCases.asBuilt(Fixtures.squareSite(SOLAR + "search.maxDpsp=1 search.maxUnmetHours=100"));
        assertThat(study.warnings()).singleElement().asString().contains("100 h");
        assertThat(study.describe(true).toString()).contains("100 h");
    }

    @Test
    void twoStagesThatCannotServeTheLoanAreWarnedOf() {
        String loan = "generator.ratedKw=30 loan.fraction=0.7 loan.years=4 ";
        assertThat(run(loan + "business.tariffPerKwh=0.05").warnings())
                .map(Message::id)
                .contains("demand.weakCover");
        assertThat(run(loan + "business.tariffPerKwh=20").warnings())
                .map(Message::id)
                .doesNotContain("demand.weakCover");
    }

    @Test
    void twoStagesThatFallShortOfThePlannedDemandAreNamed() {
        assertThat(run("").warnings()).singleElement().asString().contains("even with the planned demand");
        assertThat(run("generator.ratedKw=30").warnings().toString()).doesNotContain("even with the planned demand");
    }
}
