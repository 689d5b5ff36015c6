package org.kisiwa.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Study;

class StoredStudiesTest {
    /** Stages simulate every year. Release 0.1.0 carried the charge between years wrongly, which moved their other figures. */
    private static final List<String> SIZES_AND_CAPITAL = List.of(
            "pvCount",
            "windCount",
            "batteryKwh",
            "generatorKw",
            "converterKw",
            "capital",
            "stagePvCount",
            "stageWindCount",
            "stageBatteryKwh",
            "stageCapital");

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

    /** Release 0.1.0 wrote the project. The table has the figures that it gave for each scenario, then for each study's rows. */
    @Test
    void versionOneGivesTheFiguresThatItsReleaseGave() throws IOException {
        Project project = ProjectFile.open(Path.of("src/test/resources/formats/version-1-every-study.kisiwa"));
        assertThat(project.studies())
                .extracting(Study::kind)
                .containsExactlyInAnyOrder(
                        EnumSet.complementOf(EnumSet.of(Study.Kind.SYSTEM)).toArray(Study.Kind[]::new));

        Path figures = Path.of("src/test/resources/formats/version-1-every-study.csv");
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(figures)) {
            Iterator<NamedCsvRecord> released = csv.iterator();
            for (Scenario scenario : project.scenarios()) {
                assertAgrees(released.next(), "", scenario.name(), Fixtures.simulate(scenario));
            }
            for (Study study : project.studies()) {
                for (Outcome row : Outcome.of(study)) {
                    assertAgrees(released.next(), study.kind().key(), row.label(), row.result());
                }
            }
            assertThat(released).isExhausted();
        }
    }

    private static void assertAgrees(NamedCsvRecord released, String study, String label, Result result) {
        assertThat(released.getFields()).startsWith(study, label);
        Map<String, Double> today =
                Metric.ALL.stream().collect(Collectors.toMap(Metric::key, metric -> metric.of(result)));
        List<String> keys = study.equals(Study.Kind.STAGES.key())
                ? SIZES_AND_CAPITAL
                : released.getHeader().stream().skip(2).toList();
        for (String key : keys) {
            double figure = Double.parseDouble(released.getField(key));
            assertThat(today.get(key))
                    .as("%s %s: %s", study, label, key)
                    .isCloseTo(figure, within(Double.isFinite(figure) ? 1e-8 * Math.max(1, Math.abs(figure)) : 0));
        }
    }
}
