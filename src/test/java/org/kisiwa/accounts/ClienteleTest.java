package org.kisiwa.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Customers;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.input.CustomerClass;
import org.kisiwa.input.CustomerClasses;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.text.InputException;

class ClienteleTest {

    private static Accounts withClasses(String changes, String classes) {
        Accounts worked = Examples.worked(changes);
        return worked.under(Inputs.set(worked.settings(), Map.of("business.classes", classes)));
    }

    @Test
    void eachClassPaysItsOwnPricesAndTheRestTheGeneralOnes() {
        Accounts accounts =
                withClasses("", "Homes: count=300 share=0.5 tariff=0.4 fixed=1; Mills: count=10 share=0.3 fee=100");
        List<Clientele.Group> groups = accounts.clientele().groups();
        assertThat(groups).extracting(Clientele.Group::count).containsExactly(300.0, 10.0, 90.0);
        assertThat(groups.get(0).monthlyBill(accounts.fullYearKwh())).isCloseTo(10 * 0.4 + 1, within(1e-9));
        assertThat(groups.get(1).monthlyBill(accounts.fullYearKwh())).isCloseTo(180 * 0.6, within(1e-9));
        double billed = 43_200 * (0.5 * 0.4 + 0.5 * 0.6) + 12 * 180;
        assertThat(accounts.statement().get(Line.REVENUE, 1))
                .isCloseTo(1.03 * (0.95 * billed + 0.6 * (390 * 20 + 10 * 100)), within(1e-6));
    }

    @Test
    void theVillagesKindsAreTheClasses() {
        List<Customers> village = List.of(
                new Customers("Homes", 30, List.of(new Customers.Appliance("Lamp", 1, 10, 18, 22, 4, true))),
                new Customers("School", 1, List.of(new Customers.Appliance("Lamp", 1, 420, 8, 12, 4, false))));
        Settings settings = Inputs.set(
                Settings.DEFAULTS, Map.of("business.tariffPerKwh", "0.5", "business.classes", "School: tariff=0.1"));
        Clientele clientele =
                Accounts.of(settings, Examples.worked("").plant(), village).clientele();
        assertThat(clientele.groups()).extracting(Clientele.Group::homes).containsExactly(true, false);
        assertThat(clientele.connections()).isEqualTo(31);
        // Each kind uses 8.4 kWh a week.
        assertThat(clientele.meanTariff()).isCloseTo(0.3, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "load.lossFraction=0.1 finance.simulateEveryYear=true finance.years=3 business.ramp=0.5;1"})
    void aLoadThatCanWaitIsOnNobodyElsesBill(String changes) {
        Accounts accounts = Fixtures.simulate(Fixtures.squareSite(
                        "business.tariffPerKwh=0.5 business.connections=73 deferrable.kwhPerDay=60 " + changes))
                .accounts();
        List<Clientele.Group> groups = accounts.clientele().groups();

        assertThat(groups).extracting(Clientele.Group::name).containsExactly("All customers", "Load that can wait");
        // 87,600 kWh a year among 73 customers are 100 kWh a month.
        assertThat(groups.get(0).monthlyBill(accounts.fullYearKwh())).isCloseTo(50, within(1e-6));
        assertThat(groups.get(1).share() * accounts.fullYearKwh()).isCloseTo(60 * 365, within(1e-6));
        assertThat(accounts.connections()).isEqualTo(73);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a; b", "x: count=3", ";", "a;", "=SUM(A1)", "Ménages, pauvres", "none"})
    void anyNameComesBackFromItsText(String name) {
        CustomerClasses classes = new CustomerClasses(List.of(
                new CustomerClass(name, Map.of(CustomerClass.Term.TARIFF, 0.25)),
                new CustomerClass(name + name, Map.of(CustomerClass.Term.COUNT, 1234.0))));
        assertThat(CustomerClasses.parse(classes.text())).isEqualTo(classes);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A: share=0.7; B: share=0.5 | 120%",
                "A: count=500 | business.connections",
                "A: share=60 | from 0 to 1",
                "A: price=1 | tariff",
                "A share=1 | is not a class",
                "A: fee=1; A: fee=2 | Two classes",
                "A: fee=1 fee=2 | each term once"
            })
    void impossibleClassesAreRefused(String classes, String cause) {
        assertThatThrownBy(
                        () -> BusinessInputs.validate(withClasses("", classes).settings()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("business.classes", cause);
    }
}
