package org.kisiwa.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.result.Result;
import org.kisiwa.study.Outcome;

class StoredStudiesTest {
    @Test
    void versionOneOpensWithItsStudiesCoverAndSecondStage() {
        Project project = ProjectFile.open(Path.of("src/test/resources/formats/version-1-studies.kisiwa"));
        assertThat(project.cover()).isEqualTo(new Cover("Lumière", "Coopérative", ""));
        assertThat(project.studies())
                .hasSize(7)
                .allSatisfy(study -> assertThat(
                                Outcome.of(study).get(0).result().design().first(Equipment.PV))
                        .isEqualTo(100));
        Result result = Fixtures.simulate(project.current());
        assertThat(result.design().later(Equipment.PV)).isEqualTo(40);
        assertThat(result.plant().rules().cycleCharging()).isTrue();
    }
}
