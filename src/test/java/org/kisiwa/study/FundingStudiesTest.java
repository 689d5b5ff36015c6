package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.accounts.Examples;
import org.kisiwa.accounts.Statement;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Wording;

class FundingStudiesTest {

    private static Scenario site(String changes) {
        return Fixtures.timbila(Examples.TERMS + "uncertainty.draws=40 " + changes);
    }

    private static Statement statement(String changes) {
        return Fixtures.simulate(site(changes)).accounts().statement();
    }

    @Test
    void theTornadoOfTheReturnVariesTheTariffAndKeepsTheLoanWithinTheProject() {
        Tornado tornado = Tornado.of(site("loan.years=12"), Metric.EQUITY_IRR);
        Tornado.Swing tariff = tornado.swings().stream()
                .filter(swing -> swing.input().equals(BusinessInputs.TARIFF_PER_KWH))
                .findFirst()
                .orElseThrow();
        assertThat(Metric.EQUITY_IRR.of(tariff.lower()))
                .isCloseTo(
                        statement("loan.years=12 business.tariffPerKwh=0.48")
                                .equity()
                                .internalRate(),
                        within(1e-9));
        assertThat(tornado.swings())
                .extracting(swing -> swing.input().key())
                .contains("loan.rate", "business.staffPerYear", "pv.capitalPerKw");
        assertThat(Tornado.of(site("")).swings())
                .extracting(swing -> swing.input().key())
                .doesNotContain("loan.rate");
    }

    @Test
    void aTornadoOfAFigureThatDoesNotExistSaysWhy() {
        assertThatThrownBy(() -> Tornado.of(site("loan.fraction=0"), Metric.MIN_DSCR))
                .hasMessageContaining("There is no loan");
    }

    @Test
    void aSwingThatALimitCutsShortNamesItsValues() {
        Tornado tornado = Tornado.of(site("business.collectionRate=0.95"), Metric.EQUITY_IRR);
        assertThat(tornado.swings())
                .extracting(swing -> Wording.LABELS.of(swing.name(tornado.base())))
                .contains("Collection rate (76% or 100%)", "Tariff", "Staff");
    }

    @Test
    void theSpreadOfCostIsCalledThePlantsOwn() {
        assertThat(Wording.LABELS.of(Uncertainty.run(site(""), Optional.empty(), Fixtures.CONTEXT)
                        .describe()))
                .contains("the plant alone");
    }

    @Test
    void aSweepOfTheTariffShowsTheCover() {
        Sweep sweep = new Sweep(List.of(Vary.parse("business.tariffPerKwh=0.4:0.8:2")), true, false);
        List<Outcome> points = Outcome.of(sweep.run(site(""), Fixtures.CONTEXT));
        assertThat(sweep.idleNotes(points)).isEmpty();
        assertThat(Sweep.metricsFor(points))
                .contains(Metric.PROJECT_LCOE, Metric.PER_CONNECTION, Metric.EQUITY_IRR, Metric.MIN_DSCR);
        assertThat(Metric.MIN_DSCR.of(points.get(1).result()))
                .isEqualTo(statement("business.tariffPerKwh=0.8").minDscr());
    }

    @Test
    void aStoredStudyIsReadUnderThePresentTerms() {
        String fixed = " search.sizePv=false search.sizeWind=false search.sizeBattery=false";
        Study study =
                new Sweep(List.of(Vary.parse("loan.rate=0.05:0.2:2")), false, false).run(site(fixed), Fixtures.CONTEXT);
        Study now = study.underTermsOf(site("business.staffPerYear=9000 loan.rate=0.07" + fixed));
        assertThat(Metric.MIN_DSCR.of(Outcome.of(now).get(1).result()))
                .isEqualTo(statement("business.staffPerYear=9000 loan.rate=0.2").minDscr());
    }

    @Test
    void withNoSpreadEveryFutureHasThePlannedReturn() {
        Settings certain = site("uncertainty.shuffleWeather=false").settings();
        for (Input<?> input : Inputs.in(InputSection.UNCERTAINTY)) {
            certain = input instanceof NumberInput spread && spread.unit().isPercent()
                    ? certain.with(spread, 0.0)
                    : certain;
        }
        FundingSpread spread = Uncertainty.run(site("").withSettings(certain), Optional.empty(), Fixtures.CONTEXT)
                .designs()
                .get(0)
                .funding();
        assertThat(spread.percentile(Metric.EQUITY_IRR, 10))
                .isCloseTo(statement("").equity().internalRate(), within(1e-9));
        assertThat(spread.percentile(Metric.MIN_DSCR, 90))
                .isCloseTo(statement("").minDscr(), within(1e-9));
    }

    @Test
    void futuresWithNoReturnAreNotLeftOut() {
        Uncertainty study = Uncertainty.run(
                site("business.tariffPerKwh=0.01 business.grantPerConnection=0 business.staffPerYear=90000"),
                Optional.empty(),
                Fixtures.CONTEXT);
        assertThat(study.designs().get(0).funding().percentile(Metric.EQUITY_IRR, 50))
                .isNaN();
        assertThat(study.designs().get(0).funding().chanceBelowTarget()).isEqualTo(1);
        assertThat(Wording.KEYS.of(study.describeFunding())).contains("40 futures have no single IRR", "In 100%");
    }
}
