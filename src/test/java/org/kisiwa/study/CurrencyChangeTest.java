package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.Fixtures;
import org.kisiwa.accounts.Examples;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.input.CustomerClasses;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.project.Catalogue;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.Scenario;

class CurrencyChangeTest {
    private static final CurrencyChange TO_KES = new CurrencyChange("$", "KES", 129.5);

    private static Scenario site() {
        return Fixtures.timbila(
                Examples.TERMS + "pv.capitalPerKw=800 quotes.leadAcidPerKwh=180 search.maxCapital=900000");
    }

    @Test
    void everySumIsMultipliedAndNoRatioMoves() {
        Scenario before = site().with(
                        BusinessInputs.CLASSES,
                        CustomerClasses.parse("Homes: count=300 share=0.5 tariff=0.4 fixed=1 fee=9"));
        BusinessCase dollars = BusinessCase.of(Fixtures.analyse(before));
        BusinessCase shillings = BusinessCase.of(Fixtures.analyse(TO_KES.of(before)));
        for (Metric metric : Metric.ALL) {
            assertScaled(metric.key(), metric.unit(), metric.of(dollars.result()), metric.of(shillings.result()));
        }
        for (BusinessFigure figure : BusinessFigure.values()) {
            assertScaled(figure.key(), figure.unit(), figure.of(dollars), figure.of(shillings));
        }
        assertThat(Fixtures.analyse(TO_KES.of(before)).warnings())
                .hasSameSizeAs(Fixtures.analyse(before).warnings());
    }

    private static void assertScaled(String key, Unit unit, double before, double after) {
        assertThat(after)
                .as(key)
                .isCloseTo(
                        before * (unit.isMoney() ? 129.5 : 1),
                        within(Double.isNaN(before) ? 0 : 1e-7 * Math.abs(before) * 129.5));
    }

    @Test
    void rivalTechnologiesAreConvertedTooAndDefaultsStayDefaults() {
        Settings converted = TO_KES.of(site()).settings();
        Settings rivals = Fixtures.set(converted, "battery.type=lead-acid generator.type=microturbine");
        assertThat(rivals.get(Equipment.BATTERY.capitalPerKwh)).isEqualTo(180 * 129.5);
        assertThat(rivals.get(Equipment.GENERATOR.price()))
                .isCloseTo(
                        129.5 * Fixtures.settings("generator.type=microturbine").get(Equipment.GENERATOR.price()),
                        within(1e-6));
        assertThat(converted.isDefault(Equipment.BATTERY.capitalPerKwh)).isTrue();
        assertThat(converted.isDefault(Equipment.PV.price())).isFalse();
    }

    @Test
    void studiesStayCurrentAndAllSurvivesTheFileAndTheWayBack(@TempDir Path folder) {
        Study sweep =
                new Sweep(List.of(Vary.parse("generator.fuelPrice=1:2:2")), true, false).run(site(), Fixtures.CONTEXT);
        Scenario euros = Fixtures.set(site(), "finance.currency=EUR").withName("In euros");
        Project before = Project.of("Site", site()).plus(euros).select(0).withStudy(sweep);
        Project after = before.converted(TO_KES);

        Study converted = after.study(Study.Kind.SWEEP).orElseThrow();
        assertThat(converted.isCurrentFor(after.current())).isTrue();
        assertThat(converted.rows().get(1).scenario().name()).isEqualTo("KES 259/L");
        assertThat(Sweep.of(converted).axes().get(0).to()).isEqualTo(259);
        assertThat(after.scenarios().get(1)).isEqualTo(euros);
        assertThat(before.describe(TO_KES).toString()).contains("In euros");

        ProjectFile.save(after, folder.resolve("kes.kisiwa"));
        assertThat(ProjectFile.open(folder.resolve("kes.kisiwa"))).isEqualTo(after);
        assertThat(after.converted(new CurrencyChange("KES", "$", 1 / 129.5))).isEqualTo(before);
    }

    @Test
    void aPartFromTheCatalogueIsConvertedOrQuestioned() {
        Catalogue.Item panel = Catalogue.Item.of(Equipment.PV, "Panel", site().settings());
        assertThat(panel.applyTo(TO_KES.of(Fixtures.timbila("")).settings()).get(Equipment.PV.price()))
                .isEqualTo(800 * 129.5);
        assertThat(panel.notice(Fixtures.settings("finance.currency=GHS"))
                        .orElseThrow()
                        .toString())
                .contains("may not be in GHS");
        assertThat(panel.notice(Settings.DEFAULTS)).isEmpty();
    }

    @Test
    void nonsenseIsRefused() {
        assertThatThrownBy(() -> new CurrencyChange("$", "USD", 2)).hasMessageContaining("already");
        assertThatThrownBy(() -> new CurrencyChange("$", "KES", 0)).hasMessageContaining("exchange rate");
    }
}
