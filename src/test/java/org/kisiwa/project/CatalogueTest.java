package org.kisiwa.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    /** As release 0.1.0 wrote it. */
    @Test
    void aReleasedCatalogueStillLoads() {
        Settings settings = Settings.DEFAULTS;
        List<Catalogue.Item> items = new Catalogue(Path.of("src/test/resources/formats/catalogue-1.json")).items();
        for (Catalogue.Item item : items) {
            settings = item.applyTo(settings);
        }

        assertThat(items)
                .extracting(item -> item.part().key())
                .containsExactly("pv", "wind", "battery", "generator", "converter");
        assertThat(settings.text(Equipment.BATTERY.type)).isEqualTo("lead-acid");
        for (Catalogue.Item item : items) {
            assertThat(Catalogue.Item.of(item.part(), item.name(), settings).inputs())
                    .containsAllEntriesOf(item.inputs());
        }
    }
}
