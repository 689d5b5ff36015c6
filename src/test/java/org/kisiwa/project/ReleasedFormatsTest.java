package org.kisiwa.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.battery.BatteryType;
import org.kisiwa.input.Settings;
import org.kisiwa.study.Study;

/** A file of each format version, as its release wrote it. These files are never edited or made again. */
class ReleasedFormatsTest {
    private static Project open(int version) {
        return ProjectFile.open(Path.of("src/test/resources/formats/version-" + version + ".kisiwa"));
    }

    @Test
    void thereIsAFileForEveryVersion() {
        assertThat(IntStream.rangeClosed(1, ProjectFile.VERSION).mapToObj(ReleasedFormatsTest::open))
                .hasSize(ProjectFile.VERSION);
    }

    @Test
    void versionOneOpensWhole() {
        Project project = open(1);
        assertThat(project.scenarioNames()).containsExactly("Synthetic", "Mesuré");
        assertThat(project.study(Study.Kind.TECHNOLOGY).orElseThrow().rows()).hasSize(6);
        // A steady 10 kW from a 12.5 kW diesel: 0.246 × 87,600 + 0.08145 × 12.5 × 8,760 litres.
        assertThat(Fixtures.simulate(project.scenarios().get(1)).fuel()).isCloseTo(30_468.375, within(1e-6));
    }

    /** A project stores a recipe for its synthetic hours, so a change to how they are made would change saved designs. */
    @Test
    void versionOneStillMakesTheYearThatItsReleaseMade() {
        assertThat(Fixtures.simulate(open(1).scenarios().get(0)).costs().npc())
                .isCloseTo(255477.22, withinPercentage(1e-4));
    }

    @Test
    void versionTwoOpensWhole() {
        Settings settings = open(2).current().settings();

        assertThat(settings.get(Equipment.BATTERY.type)).isEqualTo(BatteryType.LEAD_ACID);
        assertThat(settings.get(Equipment.BATTERY.capitalPerKwh)).isEqualTo(180);
        assertThat(settings.reset(Equipment.BATTERY.type).get(Equipment.BATTERY.socMin))
                .isEqualTo(0.2);
    }
}
