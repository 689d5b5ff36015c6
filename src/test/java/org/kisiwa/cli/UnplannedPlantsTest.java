package org.kisiwa.cli;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;

class UnplannedPlantsTest {
    @TempDir
    private Path folder;

    private Path site(String assignments) {
        Path site = folder.resolve("site.kisiwa");
        ProjectFile.save(Project.of("Site", Fixtures.timbila(assignments)), site);
        return site;
    }

    @ParameterizedTest
    @ValueSource(strings = {"dispatch --day 3", "stress", "control --days 2"})
    void aPlantThatCannotBePlannedIsRefused(String command) {
        Run.of(command, site("generator2.ratedKw=6")).assertRefused("cannot plan", "generator2.ratedKw");
        Run.of(command, site("generator.ratedKw=0 generator3.ratedKw=6"), "--json")
                .assertRefused("generator3.ratedKw");
        Run.of(command, site("deferrable.kwhPerDay=30")).assertRefused("a load that can wait", "deferrable.kwhPerDay");
    }
}
