package org.kisiwa.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.project.Sample;

class FundingTest extends WindowTest {
    @Test
    void anExportIsNotStoppedUnaskedAndLeavesOtherFilesAlone(@TempDir Path out) throws Exception {
        rig.openSample(Sample.TAMALE);
        rig.clickOn("#go-report");
        rig.interact(() ->
                rig.lookup("#sections .check-box").queryAllAs(CheckBox.class).forEach(CheckBox::fire));
        Path own = Files.writeString(out.resolve("summary.csv"), "mine");
        CountDownLatch gate = rig.holdJobs();
        rig.willPick(out);
        rig.clickOn("#export-report").type(KeyCode.F5).push(KeyCode.SHORTCUT, KeyCode.Q);
        rig.untilShown("Stop it and continue");
        rig.type(KeyCode.ESCAPE);
        gate.countDown();
        rig.drainJobs();
        assertThat(own).hasContent("mine");
        assertThat(out).isDirectoryRecursivelyContaining("glob:**/Tamale*-report/report.pdf");
    }

    @Test
    void theReportHoldsTheFiguresOfTheBusinessCase(@TempDir Path out) throws Exception {
        rig.openSample(Sample.TIMBILA);
        rig.clickOn("#go-business");
        rig.untilShown("#business-views");
        rig.clickOn("Statement");
        rig.until(() -> rig.textsIn("#figures-before-funding").contains("No tariff is given"));
        rig.clickOn("Overview");
        rig.enter("#business-tariffPerKwh", "0,35");
        rig.clickOn("Statement");
        rig.settle();
        String shown = rig.textsIn("#figures-before-funding");
        assertThat(shown).doesNotContain("No tariff is given");

        rig.clickOn("#go-report");
        rig.enter("#report-title", "Lumière");
        List.of("The site", "The design", "Alternatives", "Risks").forEach(rig::clickOn);
        rig.interact(() -> rig.lookup(".check-box")
                .lookup("Trade-offs")
                .queryAs(CheckBox.class)
                .fire());
        rig.until(() -> !rig.lookup("#preview .image-view").queryAll().isEmpty());
        rig.willPick(out);
        rig.clickOn("#export-report");
        rig.until(() -> rig.workbench().status().get().startsWith("Wrote"));

        assertThat(rig.project().cover().title()).isEqualTo("Lumière");
        assertThat(out.resolve("pareto.csv")).doesNotExist();
        String npv = Files.readAllLines(out.resolve("summary.csv")).stream()
                .filter(line -> line.startsWith("npv,"))
                .findFirst()
                .orElseThrow();
        assertThat(shown).contains(String.format(Locale.ROOT, "$%,.0f", Double.parseDouble(npv.split(",")[2])));
    }
}
