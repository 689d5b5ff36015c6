package org.kisiwa.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.dayahead.Stress;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.PairFront;
import org.kisiwa.study.Study;
import org.kisiwa.ui.chart.ChartPane;
import org.kisiwa.ui.text.Words;

class StudiesTest extends WindowTest {
    @BeforeEach
    void openSample() throws TimeoutException {
        rig.openSample(Sample.TIMBILA);
    }

    @Test
    void aDayIsPlannedAndItsTimetableExported() throws Exception {
        Path file = folder.resolve("timetable.csv");
        rig.clickOn("#go-day-ahead").clickOn("Worst day");
        rig.enter("#try-generator", "9");
        rig.until(() -> rig.lookup("#plan-title").queryLabeled().getText().contains("9 kW"));
        rig.willPick(file);
        rig.clickOn("Export the timetable…");
        rig.until(() -> Files.exists(file));
        assertThat(Files.readAllLines(file))
                .hasSize(25)
                .anyMatch(line -> line.matches("\\d+ \\w+ \\d\\d:00,(START|run),9,.*"));
        assertThat(rig.setting(Equipment.GENERATOR.ratedKw)).hasValue(16);
        rig.clickOn("Stress cases").clickOn("#run-stress");
        rig.until(() -> table("#stress").getItems().size() == Stress.values().length);
        rig.clickOn("Lull and outage").clickOn("Predictive control").clickOn("#run-week");
        rig.until(() -> table("#control").getItems().size() == 3);
    }

    @Test
    void aDesignThatCannotBePlannedIsExplainedUntilItCanBe() throws TimeoutException {
        rig.clickOn("#go-day-ahead");
        rig.interact(() -> rig.workbench().edit("Edit", scenario -> Fixtures.set(scenario, "generator2.ratedKw=6")));
        rig.until(() -> rig.lookup("#day-ahead-refused").tryQuery().isPresent());
        assertThat(rig.textsIn("#day-ahead-refused")).contains("only the first generator");
        assertThat(rig.lookup("#plan-title").tryQuery()).isEmpty();
        rig.interact(() -> rig.workbench().edit("Edit", scenario -> Fixtures.set(scenario, "generator2.ratedKw=0")));
        rig.until(() -> rig.lookup("#plan-title")
                .tryQueryAs(Label.class)
                .filter(title -> title.getText().contains("16 kW"))
                .isPresent());
    }

    private TableView<Outcome> table(String id) {
        return rig.lookup(id).queryTableView();
    }

    @Test
    void clickingADotChangesEveryLinkedView() throws TimeoutException {
        rig.clickOn("#go-trade-offs").clickOn("#run-front");
        rig.settle();
        rig.until(() -> table("#front").getItems().stream()
                .map(Outcome::row)
                .toList()
                .equals(rig.workbench()
                        .project()
                        .get()
                        .study(Study.Kind.PARETO)
                        .orElseThrow()
                        .rows()));
        List<Outcome> line = PairFront.of(List.copyOf(table("#front").getItems()), Metric.RENEWABLE_SHARE, Metric.LCOE)
                .designs();
        Result costliest = line.get(line.size() - 1).result();
        ChartPane scatter = rig.lookup("#first-scatter").query();
        rig.clickOn(WindowRig.fx(() ->
                scatter.localToScreen(scatter.pixelOf(Metric.RENEWABLE_SHARE.shown(costliest), costliest.lcoe()))));
        rig.settle();
        assertThat(rig.text("#headline-lcoe")).isEqualTo(Words.of(Metric.LCOE.format(costliest)));
        assertThat(table("#front")
                        .getSelectionModel()
                        .getSelectedItem()
                        .result()
                        .design())
                .isEqualTo(costliest.design());
        assertThat(rig.workbench().latestAnalysis().orElseThrow().result().design())
                .isEqualTo(costliest.design());

        rig.clickOn("#pin");
        rig.enter("#most-capital", "150k");
        assertThat(table("#front").getItems())
                .isNotEmpty()
                .hasSizeLessThan(200)
                .allMatch(each -> Metric.CAPITAL.of(each.result()) <= 150_000);
        rig.clickOn("All pairs of goals")
                .clickOn("Trend and R²")
                .clickOn("#go-compare")
                .clickOn("Pinned");
        rig.until(() -> table("#comparison").getItems().size() == 2);
        assertThat(table("#comparison").getItems().get(1).result().design()).isEqualTo(costliest.design());
    }

    @Test
    void aCancelledSweepKeepsWhatWasFinished() throws Exception {
        rig.clickOn("#go-sensitivity");
        rig.enter("#first-count", "2000");
        rig.clickOn("#run-sweep");
        rig.until(() -> table("#sweep").getItems().size() >= 2);
        rig.clickOn("#cancel");
        rig.drainJobs();
        Study kept = rig.project().study(Study.Kind.SWEEP).orElseThrow();
        assertThat(kept.complete()).isFalse();
        rig.until(() -> table("#sweep").getItems().size() == kept.rows().size());
        assertThat(kept.rows()).hasSizeBetween(2, 1999);
        assertThat(rig.textsIn("#study-notice")).contains("cancelled");
    }
}
