package org.kisiwa.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.plant.Component;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Message;
import org.kisiwa.text.Wording;

class SystemsTest {

    private static List<Outcome> systems(Scenario site) {
        return Outcome.of(Comparison.run(Study.Kind.SYSTEM, site, Fixtures.CONTEXT));
    }

    @Test
    void everySensibleCombinationIsRankedAndHasItsParts() {
        Scenario site = Fixtures.squareSite("weights.emissions=0 weights.dpsp=0 weights.repg=0 weights.nonRenewable=0");
        List<Outcome> rows = systems(site);
        assertThat(rows)
                .extracting(Outcome::label)
                .containsExactlyInAnyOrder(
                        "Generator",
                        "Battery + Generator",
                        "PV + Generator (AC)",
                        "PV + Battery (DC)",
                        "PV + Battery (AC)",
                        "PV + Battery + Generator (DC)",
                        "PV + Battery + Generator (AC)");
        assertThat(rows).extracting(row -> row.result().lcoe()).isSorted();
        for (Outcome row : rows) {
            for (Component part : List.of(Equipment.PV, Equipment.BATTERY, Equipment.GENERATOR)) {
                assertThat(row.result().design().has(part))
                        .as(row.label())
                        .isEqualTo(row.label().contains(Wording.LABELS.of(part)));
                assertThat(row.settings().isDefault(part.size().min())).isTrue();
            }
            assertThat(row.warnings()).extracting(Message::id).doesNotContain("converter.oneToOne", "converter.unused");
        }
        assertThat(rows.get(0).result().lcoe())
                .isLessThanOrEqualTo(
                        1.002 * Fixtures.optimize(site, 1).analysis().result().lcoe());
    }

    @Test
    void aGoodRiverWinsAlone() {
        List<Outcome> rows = systems(Fixtures.squareSite(
                "search.sizePv=false search.sizeHydro=true hydro.monthlyFlowM3S=1;1;1;1;1;1;1;1;1;1;1;1"));
        assertThat(rows.get(0).label()).isEqualTo("Hydro");
        assertThat(rows).extracting(Outcome::label).noneMatch(label -> label.contains("PV"));
    }

    @Test
    void aRowThatIsPinnedOrTakenKeepsItsCostAndItsTable() {
        Scenario site = Fixtures.squareSite("pv.acFraction=1");
        Study study = Comparison.run(Study.Kind.SYSTEM, site, Fixtures.CONTEXT);
        assertThat(study.rows()).hasSizeGreaterThan(4).allSatisfy(row -> {
            Scenario taken = DesignPreview.of(study, row).toTake().over(site);
            Scenario pinned = Pins.under(site, Optional.of(Pins.toggle(Optional.empty(), site, taken)))
                    .get(0);
            assertThat(Fixtures.simulate(pinned).lcoe())
                    .isEqualTo(Fixtures.simulate(row.scenario()).lcoe());
            assertThat(study.isCurrentFor(taken)).isTrue();
            assertThat(study.isCurrentFor(Fixtures.set(taken, "finance.years=11")))
                    .isFalse();
        });
    }
}
