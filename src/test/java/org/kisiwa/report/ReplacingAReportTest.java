package org.kisiwa.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.Fixtures;
import org.kisiwa.io.AtomicFile;
import org.kisiwa.project.Project;

class ReplacingAReportTest {
    @TempDir
    Path folder;

    private Report.Written write(String assignments, AtomicFile.Mover mover) {
        Project project = Project.of("Site", Fixtures.squareSite("finance.years=2 " + assignments));
        return Report.write(new Request(project, Set.of(), List.of(), 1), Csv.COMMA, folder, Fixtures.CONTEXT, mover);
    }

    @Test
    void aTableThatIsOpenInExcelLeavesTheEarlierReportWhole() throws IOException {
        write("finance.simulateEveryYear=true", AtomicFile.Mover.SYSTEM);
        byte[] pdf = Files.readAllBytes(folder.resolve(Report.PDF));
        String summary = Files.readString(folder.resolve("summary.csv"));

        assertThatThrownBy(() -> write("pv.count=20", (from, to) -> {
                    if (from.endsWith("cash-flow.csv") || to.endsWith("cash-flow.csv")) {
                        throw new AccessDeniedException(to.toString());
                    }
                    AtomicFile.Mover.SYSTEM.move(from, to);
                }))
                .hasMessageContainingAll("cash-flow.csv", "open in another program");

        assertThat(folder.resolve(Report.PDF)).hasBinaryContent(pdf);
        assertThat(Files.readString(folder.resolve("summary.csv"))).isEqualTo(summary);
        assertThat(folder.resolve("years.csv")).exists();
    }

    @Test
    void tablesThatTheNewReportLacksAreMovedAwayFromIt() {
        write("finance.simulateEveryYear=true", AtomicFile.Mover.SYSTEM);

        assertThat(write("", AtomicFile.Mover.SYSTEM).notes())
                .singleElement()
                .asString()
                .contains("years.csv", "earlier-report");
        assertThat(folder.resolve("years.csv")).doesNotExist();
        assertThat(folder.resolve("earlier-report/years.csv")).exists();
    }

    @Test
    void anExportThatWasKilledBeforeItsPdfArrivedDoesNotBlockTheNext() throws IOException {
        write("", AtomicFile.Mover.SYSTEM);
        Path hidden = Files.move(folder.resolve(Report.PDF), folder.resolve(".kisiwa-" + UUID.randomUUID() + ".old"));

        write("", AtomicFile.Mover.SYSTEM);

        assertThat(folder.resolve(Report.PDF)).exists();
        assertThat(hidden).doesNotExist();
    }
}
