package org.kisiwa.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.input.Settings;
import org.kisiwa.text.Message;

class FurtherGeneratorsTest {
    private static List<String> warnings(String assignments) {
        return Fixtures.analyse(Fixtures.timbila(assignments)).warnings().stream()
                .map(Message::id)
                .toList();
    }

    @Test
    void twoPricesForOneFuelAreWarnedOf() {
        String two = "generator2.ratedKw=8 generator.fuelPrice=1.6";
        assertThat(warnings(two)).contains("generator.twoFuelPrices");
        assertThat(warnings(two + " generator2.fuelPrice=1.6")).doesNotContain("generator.twoFuelPrices");
        assertThat(warnings(two + " generator2.type=microturbine")).doesNotContain("generator.twoFuelPrices");
    }

    @Test
    void anAddedSetStartsWithTheFirstOnesPricesAndKeepsItsOwn() {
        BackupGenerator second = Equipment.GENERATORS.get(1);
        Settings settings = second.pricedLikeFirst(
                Fixtures.timbila("generator.fuelPrice=1.6 generator.capitalPerKw=400 generator2.capitalPerKw=650")
                        .settings());
        assertThat(settings.get(second.fuelPrice)).isEqualTo(1.6);
        assertThat(settings.get(second.capitalPerKw)).isEqualTo(650);
    }

    @Test
    void aSearchedSetThatNobodySellsIsWarnedOf() {
        assertThat(warnings("search.sizeGenerator2=true generator2.ratedKw=0.4"))
                .contains("generator.tiny");
        assertThat(warnings("search.sizeGenerator2=true generator2.ratedKw=5")).doesNotContain("generator.tiny");
    }

    @Test
    void twoRatingsWithACommaAloneAreNotReadAsOne() {
        assertThatThrownBy(() -> Fixtures.timbila("search.generatorRatingsKw=10,16"))
                .hasMessageContaining("one number or two");
    }
}
