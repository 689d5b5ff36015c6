package org.kisiwa.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.Fixtures;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.importing.ImportResult;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;

/** A mill that draws 62 kW for one minute of each hour, over a base of 2 kW, has hourly means of 3 kW. */
class ShortPeaksTest {
    @TempDir
    Path folder;

    private ImportResult mill() throws IOException {
        String rows = IntStream.range(0, 1440)
                .mapToObj(minute -> ModelYear.START.plusMinutes(minute) + "," + (minute % 60 == 0 ? 62 : 2))
                .collect(Collectors.joining("\n"));
        return Importer.read(
                Files.writeString(folder.resolve("mill.csv"), "time,load_kw\n" + rows),
                ImportOptions.of(ImportOptions.Kind.LOAD));
    }

    private static List<String> warnings(Scenario scenario) {
        return Wording.KEYS.ofAll(new Evaluator(scenario).analyse().warnings()).stream()
                .filter(warning -> warning.contains("measured load"))
                .toList();
    }

    @Test
    void theImportSaysItAndTheSavedProjectRemembersIt() throws IOException {
        assertThat(Wording.KEYS.ofAll(mill().warnings()))
                .anyMatch(warning -> warning.contains("peaks at 62 kW, but its hourly means peak at only 3 kW"));
        Path file = folder.resolve("mill.kisiwa");
        ProjectFile.save(
                Project.of(
                        "Mill",
                        mill().applyTo(Fixtures.squareSite("battery.capacityKwh=20 generator.ratedKw=5"), false)),
                file);
        assertThat(warnings(ProjectFile.open(file).scenarios().get(0)))
                .allMatch(warning -> warning.contains("62 kW in 1-minute steps"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("converter (3 kW)"),
                        second -> assertThat(second).contains("generator (5 kW)"));
    }

    @Test
    void itScalesWithTheLoadAndIsNotSaidOfAPartThatIsLargeEnough() throws IOException {
        Scenario scenario = mill().applyTo(
                        Fixtures.squareSite("battery.capacityKwh=20 generator.ratedKw=130 converter.ratedKw=70"),
                        false);
        assertThat(warnings(scenario)).isEmpty();
        assertThat(warnings(scenario.with(LoadInputs.SCALE, 2.0)))
                .singleElement()
                .asString()
                .contains("124 kW", "converter (70 kW)");
    }
}
