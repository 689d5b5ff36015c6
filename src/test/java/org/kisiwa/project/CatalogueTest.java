package org.kisiwa.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.input.Settings;

class CatalogueTest {
    @TempDir
    Path folder;

    @Test
    void aPartIsReusedWithoutTheSitesOwnFigures() {
        Catalogue catalogue = new Catalogue(folder.resolve("new/catalogue.json"));
        catalogue.add(Catalogue.Item.of(
                Equipment.GENERATOR,
                "Génset",
                Fixtures.settings("generator.lifeHours=9000 generator.ratedKw=5 generator.fuelPrice=3")));
        Settings used =
                catalogue.items().get(0).applyTo(Fixtures.settings("generator.ratedKw=40 generator.fuelPrice=1.5"));
        assertThat(used)
                .isEqualTo(Fixtures.settings("generator.lifeHours=9000 generator.ratedKw=40 generator.fuelPrice=1.5"));
        catalogue.remove(catalogue.items().get(0));
        assertThat(catalogue.items()).isEmpty();
    }

    @Test
    void aDamagedCatalogueIsNotOverwritten() throws IOException {
        Path file = Files.writeString(folder.resolve("catalogue.json"), "{\"format\": ");
        assertThatThrownBy(() -> new Catalogue(file).add(Catalogue.Item.of(Equipment.PV, "Module", Settings.DEFAULTS)))
                .hasMessageContaining("left as it is");
        assertThat(file).hasContent("{\"format\": ");
    }
}
