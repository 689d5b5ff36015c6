package org.kisiwa.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.input.Settings;
import org.kisiwa.project.Project;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.SearchStats;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Study;
import org.kisiwa.study.Sweep;
import org.kisiwa.study.Vary;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.text.Words;
import org.testfx.util.WaitForAsyncUtils;

/** Orders of work in which the window once lost an edit, or showed an old result as current. */
class KeptWorkTest extends WindowTest {
    @BeforeEach
    void openSample() throws TimeoutException {
        rig.openSample(Sample.TAMALE);
    }

    private Settings own() {
        return rig.project().current().settings();
    }

    private TableView<Outcome> table(String id) {
        return rig.lookup(id).queryTableView();
    }

    private void runSweep() throws TimeoutException {
        rig.clickOn("#go-sensitivity");
        rig.enter("#first-count", "3");
        rig.clickOn("#run-sweep");
        rig.settle();
        rig.until(() -> table("#sweep").getItems().size() == 3);
    }

    private void clickRow(int row) throws TimeoutException {
        rig.interact(() -> table("#sweep").getSelectionModel().select(row));
        rig.settle();
    }

    @Test
    void growthThatIsEnteredUnderAPreviewIsOptimizedFor() throws TimeoutException {
        rig.clickOn("#go-trade-offs");
        rig.enter("#front-points", "5");
        rig.clickOn("#run-front");
        rig.settle();
        rig.until(() -> !table("#front").getItems().isEmpty());
        rig.interact(() -> table("#front").getSelectionModel().selectLast());
        rig.clickOn("#go-years").clickOn("#simulate-years");
        rig.enter("#load-growthPerYear", "5");
        rig.settle();
        assertThat(rig.textsIn("#picked")).contains("Edits go to your scenario");

        rig.clickOn("#optimize");
        rig.settle();

        assertThat(own().get(LifetimeInputs.LOAD_GROWTH)).isEqualTo(0.05);
        assertThat(own().get(Equipment.PV.count)).isGreaterThan(300);
        assertThat(rig.text("#status")).startsWith("Optimized");
    }

    @Test
    void usingARowKeepsTheTariffThatWasEnteredSince() throws TimeoutException {
        runSweep();
        rig.clickOn("#go-business");
        rig.enter("#business-tariffPerKwh", "0.4");
        rig.clickOn("#go-sensitivity");
        clickRow(2);

        rig.clickOn("Use in this scenario");

        assertThat(own().get(BusinessInputs.TARIFF_PER_KWH)).hasValue(0.4);
        assertThat(own().get(Equipment.GENERATOR.fuelPrice)).isEqualTo(1.3);
    }

    @Test
    void cancellingASecondRunBringsBackTheFinishedStudy() throws Exception {
        runSweep();
        Study finished = rig.project().study(Study.Kind.SWEEP).orElseThrow();
        rig.enter("#first-count", "2000");
        rig.clickOn("#run-sweep");
        rig.until(() -> table("#sweep").getItems().size() > 3);

        rig.clickOn("#cancel");
        rig.drainJobs();

        assertThat(rig.project().study(Study.Kind.SWEEP)).contains(finished);
        assertThat(rig.text("#status")).contains("earlier study is kept");
        rig.until(() -> table("#sweep").getItems().size() == 3);
    }

    @Test
    void theLastProjectsRowsAreNeverShownInTheNext() throws TimeoutException {
        runSweep();
        Project other = Fixtures.site(Sample.LODWAR);
        Study slow = new Sweep(List.of(Vary.parse("pv.count=1:300:300")), true, false)
                .run(other.current(), Fixtures.CONTEXT);

        boolean showsRows = WindowRig.fx(() -> {
            rig.workbench().open(other.withStudy(slow), Optional.empty(), true);
            rig.workbench().go(PageId.SENSITIVITY);
            return Stream.iterate((Node) table("#sweep"), Objects::nonNull, Node::getParent)
                    .allMatch(Node::isVisible);
        });

        assertThat(showsRows).isFalse();
        rig.until(() -> table("#sweep").getItems().size() == 300);
    }

    @Test
    void aScenarioThatHasBecomeInvalidHasNoTimetableAndNoHeadline() throws TimeoutException {
        rig.clickOn("#go-day-ahead");
        rig.until(() -> table("#timetable").getItems().size() == 24);

        UnaryOperator<Project> breakIt =
                project -> project.withCurrent(Fixtures.set(project.current(), "battery.socMin=0.95"));
        rig.interact(() -> rig.workbench().change("Break", breakIt));

        rig.until(() -> table("#timetable").getItems().isEmpty());
        assertThat(rig.lookup("#export-timetable").query().isDisabled()).isTrue();
        assertThat(rig.textsIn(".headline")).doesNotContain("generator alone");
    }

    @Test
    void aHeadlineThatIsBehindLooksSoUntilItsResultComes() throws TimeoutException {
        CountDownLatch gate = new CountDownLatch(1);
        Analysis same = WindowRig.fx(() -> rig.workbench().latestAnalysis().orElseThrow());
        rig.interact(() -> rig.workbench()
                .liveResult()
                .request(() -> WaitForAsyncUtils.waitFor(
                        WaitForAsyncUtils.async(() -> gate.await(60, TimeUnit.SECONDS) ? same : null))));

        rig.untilShown("#updating");
        assertThat(rig.lookup("#headline-lcoe").query().getParent().getParent().getOpacity())
                .isLessThan(0.5);
        gate.countDown();
        rig.until(() -> !rig.lookup("#updating").query().isVisible());
    }

    @Test
    void theCheapestDesignIsOfferedAfterASearch() throws TimeoutException {
        rig.clickOn("#optimize");
        rig.settle();
        rig.untilShown("#use-cheapest");
        assertThat(rig.textsIn("#cheapest")).contains("$194,845", "no worse on emissions");
        assertThat(WindowRig.fx(() -> rig.workbench().warnings()))
                .anyMatch(warning -> warning.toString().contains("cheapest design"));

        rig.clickOn("#use-cheapest");
        rig.settle();

        assertThat(rig.text("#headline-npc")).isEqualTo("$194,845");
        assertThat(rig.lookup("#cheapest").query().isVisible()).isFalse();
    }

    @Test
    void anImportNeitherHoldsUpASaveNorOutlivesItsCancelling() throws Exception {
        CountDownLatch stopped = new CountDownLatch(1);
        Path meter = Fixtures.writeYear(folder.resolve("meter.csv"), "load_kw", hour -> "5");
        Runnable cancel = WindowRig.fx(() -> rig.services()
                .background()
                .importing(
                        () -> {
                            try {
                                while (true) {
                                    Importer.read(meter, ImportOptions.of(ImportOptions.Kind.LOAD));
                                }
                            } finally {
                                stopped.countDown();
                            }
                        },
                        never -> {}));
        Path file = folder.resolve("site.kisiwa");
        rig.willPick(file);

        rig.push(KeyCode.SHORTCUT, KeyCode.S);
        rig.until(() -> Files.exists(file));
        assertThat(stopped.getCount()).isOne();
        cancel.run();

        assertThat(stopped.await(60, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void aRecoveryCopyThatFailsNamesItsCauseAndIsLogged() throws Exception {
        Files.createDirectories(folder.resolve("home"));
        Files.writeString(folder.resolve("home/recovery"), "a file where the folder should be");
        rig.enter("#pv-count", "100");

        rig.untilShown("#no-recovery");
        rig.clickOn("_Help").clickOn("Show the log");
        rig.untilShown("#log");

        assertThat(rig.textsIn("#no-recovery")).contains("Cannot write", "recovery");
        assertThat(rig.text("#log")).contains("No recovery copy", "FileAlreadyExistsException");
        assertThat(folder.resolve("home/kisiwa.log")).content().contains("No recovery copy");
        rig.clickOn("Close");
    }

    @Test
    void anotherSampleDoesNotReplaceTypedWeatherUnasked() throws TimeoutException {
        rig.push(KeyCode.SHORTCUT, KeyCode.N);
        rig.untilShown("#site-coordinates");
        rig.enter("#site-coordinates", "4.5, 35");
        rig.untilShown("#ghi_w_m2-0");
        rig.paste("#ghi_w_m2-0", "5.5\n".repeat(12));

        rig.interactNoWait(
                () -> rig.lookup("#start-from").<Sample>queryComboBox().setValue(Sample.TAMALE));
        rig.untilShown("Replace");
        rig.type(KeyCode.ESCAPE);

        rig.until(() -> rig.lookup("#start-from").queryComboBox().getValue() == null);
        assertThat(rig.text("#ghi_w_m2-0")).isEqualTo("5.5");
    }

    private void preview(Study.Kind kind, Scenario row, boolean reference) throws TimeoutException {
        Study.Row only = new Study.Row(row, reference, SearchStats.NONE);
        Study study = Study.begin(
                        kind, Fixtures.site(Sample.TAMALE).current(), Map.of("vary", "generator.fuelPrice=2:2:1"))
                .plus(only);
        rig.interact(() -> rig.workbench().show(study, only));
        rig.settle();
    }

    @Test
    void optimizeAsksAboutPreviewedInputsThatTheScenarioLacks() throws TimeoutException {
        rig.interact(() -> rig.workbench().edit("Short", scenario -> Fixtures.set(scenario, "finance.years=3")));
        preview(
                Study.Kind.STAGES,
                Fixtures.sample(Sample.TAMALE, "finance.simulateEveryYear=true").withName("Built at once"),
                false);

        rig.clickOn("#optimize");
        rig.untilShown("Use those shown");
        rig.clickOn("Use those shown");
        rig.settle();

        assertThat(own().get(LifetimeInputs.EVERY_YEAR)).isTrue();
        assertThat(own().get(FinanceInputs.YEARS)).isEqualTo(3);
    }

    @Test
    void aYardstickGivesOnlyItsSizes() throws TimeoutException {
        preview(
                Study.Kind.TECHNOLOGY,
                Fixtures.sample(Sample.TAMALE, "pv.count=0 search.sizePv=false converter.efficiency=1")
                        .withName("Generator only"),
                true);

        rig.clickOn("Use in this scenario");

        assertThat(Inputs.differences(
                        own(), Fixtures.site(Sample.TAMALE).current().settings()))
                .containsExactly(Equipment.PV.count);
    }

    @Test
    void aSweptFuelPriceStaysWithItsFuel() throws TimeoutException {
        String gas = "generator.type=microturbine generator.fuelPrice=15 generator.ratedKw=25";
        rig.interact(() -> rig.workbench().edit("Gas", scenario -> Fixtures.set(scenario, gas)));
        preview(
                Study.Kind.SWEEP,
                Fixtures.sample(Sample.TAMALE, "generator.fuelPrice=2").withName("$2/L"),
                false);
        assertThat(rig.textsIn("#picked")).contains("Generator type: Diesel", "Generator rating: auto");

        rig.clickOn("Use in this scenario");

        assertThat(Words.of(own().display(Equipment.GENERATOR.fuelPrice))).isEqualTo("$2/L");
        assertThat(own().text(Inputs.byKey("quotes.gasPerMmbtu"))).isEqualTo("15");
    }

    @Test
    void aSearchThatEndsNeverSelectsAnotherScenario() throws Exception {
        CountDownLatch gate = rig.holdJobs();
        rig.clickOn("#optimize");
        rig.enter("#pv-count", "50");
        rig.interact(() -> rig.workbench()
                .change("Add", project -> project.plus(project.current().withName("B"))));

        gate.countDown();
        rig.drainJobs();

        assertThat(rig.project().current().name()).isEqualTo("B");
        assertThat(rig.project().scenarios())
                .allMatch(scenario -> scenario.settings().get(Equipment.PV.count) == 50);
        assertThat(rig.text("#status")).contains("Li-ion + diesel", "changed a size");
    }

    @Test
    void undoUnderKeepOptimalBringsBackATypedSize() throws TimeoutException {
        rig.clickOn("#keep-optimal");
        rig.until(() -> rig.workbench().status().get().startsWith("Optimized again"));
        rig.enter("#pv-count", "400");
        rig.interact(() -> rig.workbench().edit("Price", scenario -> Fixtures.set(scenario, "pv.capitalPerKw=1300")));
        rig.until(() -> rig.workbench().settings().get(Equipment.PV.count) != 400);

        List<String> news = new CopyOnWriteArrayList<>();
        rig.interact(() -> {
            rig.workbench().status().addListener((property, before, now) -> news.add(now));
            rig.workbench().undo();
        });
        rig.settle();

        assertThat(news).contains("Undid: Price").doesNotContain("Keeping optimal…");
        assertThat(own().get(Equipment.PV.count)).isEqualTo(400);
    }
}
