package org.kisiwa.business;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.accounts.Returns;
import org.kisiwa.project.Sample;
import org.kisiwa.time.Series;

class RateOfReturnTest {
    /** With x = 1 + rate, −100x² + 230x − 132 is zero at 1.1 and 1.2. */
    @Test
    void paymentsWithTwoRootsHaveNoRate() {
        Returns returns = new Returns(Series.of(-100, 230, -132));

        assertThat(returns.roots()).hasSize(2);
        assertThat(returns.roots().get(0)).isCloseTo(0.1, within(1e-9));
        assertThat(returns.roots().get(1)).isCloseTo(0.2, within(1e-9));
        assertThat(returns.internalRate()).isNaN();
    }

    @Test
    void aLoanHasNoRateOfReturn() {
        assertThat(new Returns(Series.of(100, -110)).internalRate()).isNaN();
    }

    /** The values are those of numpy-financial's tests. */
    @Test
    void paymentsWithOneRootKeepTheirRate() {
        assertThat(new Returns(Series.of(-100, 39, 59, 55, 20)).internalRate()).isCloseTo(0.28095, within(1e-5));
        assertThat(new Returns(Series.of(-100, 0, 0, 74)).internalRate()).isCloseTo(-0.0955, within(1e-4));
        assertThat(new Returns(Series.of(-150_000, 15_000, 25_000, 35_000, 45_000, 60_000)).internalRate())
                .isCloseTo(0.0524, within(1e-4));
    }

    @Test
    void aProjectThatFuelCostsOvertakeShowsItsLossAndNoReturn() {
        BusinessCase business = BusinessCase.of(Fixtures.analyse(Fixtures.sample(
                Sample.LODWAR,
                "finance.simulateEveryYear=true load.growthPerYear=0.03 generator.fuelEscalationPerYear=0.03 pv.count=100"
                        + " battery.capacityKwh=50 business.tariffPerKwh=0.45 business.grant=70000")));

        assertThat(business.npv()).isCloseTo(-188_222, withinPercentage(0.5));
        assertThat(business.irr()).isNaN();
        assertThat(BusinessFigure.IRR.remark(business).toString()).contains("No single IRR", " and at ", "NPV");
        assertThat(business.warnings().toString()).contains("No single IRR");
    }
}
