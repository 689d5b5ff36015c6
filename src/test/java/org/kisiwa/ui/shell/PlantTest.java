package org.kisiwa.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.project.Sample;
import org.kisiwa.result.Result;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Study;
import org.kisiwa.ui.state.PageId;
import org.testfx.util.NodeQueryUtils;

class PlantTest extends WindowTest {
    @BeforeEach
    void openSample() throws TimeoutException {
        rig.openSample(Sample.TIMBILA);
    }

    private void set(String assignments) {
        rig.interact(() -> rig.workbench().edit("Edit", scenario -> Fixtures.set(scenario, assignments)));
    }

    private boolean shows(String query) {
        return WindowRig.fx(() -> rig.lookup(query)
                .match(NodeQueryUtils.isVisible())
                .tryQuery()
                .filter(PlantTest::isInSight)
                .isPresent());
    }

    private static boolean isInSight(Node node) {
        return node.isVisible() && (node.getParent() == null || isInSight(node.getParent()));
    }

    private void add(String part) {
        rig.interact(() -> rig.lookup("#add-part").queryAs(MenuButton.class).getItems().stream()
                .filter(item -> item.getText().equals(part))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    @Test
    void aPartIsAddedEditedRemovedAndBroughtBackWithItsPrice() throws TimeoutException {
        BackupGenerator second = Equipment.GENERATORS.get(1);
        rig.clickOn("#go-technology").clickOn("#add-part").clickOn("Generator 2");
        rig.untilShown("#diagram-generator2");
        // Half the peak of 15.1 kW, to two digits.
        assertThat(rig.setting(second.ratedKw).orElseThrow()).isBetween(7.5, 7.6);
        rig.enter("#generator2-capitalPerKw", "640");

        rig.clickOn("#diagram-battery");
        assertThat(shows("#card-battery")).isTrue();
        assertThat(shows("#card-generator2")).isFalse();

        rig.clickOn("#diagram-generator2").clickOn("#remove-generator2");
        rig.settle();
        assertThat(shows("#diagram-generator2")).isFalse();
        assertThat(shows("#card-pv")).isTrue();
        assertThat(rig.setting(second.capitalPerKw)).isEqualTo(640);

        rig.push(KeyCode.SHORTCUT, KeyCode.Z);
        rig.untilShown("#diagram-generator2");
        assertThat(rig.setting(second.size().searched())).isTrue();
    }

    @Test
    void theKeyboardReachesEachPart() {
        rig.clickOn("#go-technology")
                .clickOn("#diagram-pv")
                .type(KeyCode.TAB, 2)
                .type(KeyCode.SPACE);
        assertThat(shows("#card-battery")).isTrue();
    }

    @Test
    void hydroLeadsToItsRiverAndTheLoadThatCanWaitToTheLoadPage() throws TimeoutException {
        rig.clickOn("#go-technology");
        add("Hydro");
        rig.settle();
        assertThat(rig.textsIn("#part-notice")).contains("the river's flow is not known");
        rig.clickOn("Go to the Climate page");
        assertThat(rig.workbench().page().get()).isEqualTo(PageId.CLIMATE);

        rig.clickOn("#go-technology");
        add("Load that can wait");
        assertThat(rig.workbench().page().get()).isEqualTo(PageId.LOAD);
        assertThat(rig.setting(DeferrableInputs.KWH_PER_DAY)).isEqualTo(20);
    }

    @Test
    void theDiagramStaysWhileBiomassWaitsForItsPrice() throws TimeoutException {
        rig.clickOn("#go-technology")
                .clickOn("#diagram-generator")
                .clickOn("#generator-type")
                .clickOn("Biomass");
        rig.untilShown("#problem");
        assertThat(rig.lookup("#diagram-generator").queryButton().getAccessibleText())
                .contains("Needs a price");
        rig.enter("#generator-capitalPerKw", "1800");
        rig.settle();
        assertThat(rig.lookup("#diagram-generator").queryButton().getAccessibleText())
                .contains("Biomass, 16 kW");
    }

    @Test
    void absentPartsTakeNoRoomOnOtherPages() throws TimeoutException {
        Map<String, String> pages = Map.of(
                "#hydro-size",
                "design",
                "#generator2-size",
                "design",
                "#converter-size",
                "design",
                "#generator2-mode",
                "goals",
                "#generator2-fuelEscalationPerYear",
                "years",
                "#uncertainty-riverSpread",
                "uncertainty");
        pages.forEach((query, page) -> {
            rig.clickOn("#go-" + page);
            assertThat(shows(query)).as(query).isFalse();
        });
        set("generator2.ratedKw=6 search.sizeHydro=true search.sizeConverter=true");
        rig.settle();
        pages.forEach((query, page) -> {
            rig.clickOn("#go-" + page);
            assertThat(shows(query)).as(query).isTrue();
        });
    }

    @Test
    void aSliderStepsThroughTheSizesOnSaleAndStaysAtZero() throws TimeoutException {
        set("generator2.ratedKw=6 search.generator2RatingsKw=6;10;22");
        rig.settle();
        rig.interact(() -> rig.lookup("#generator2-ratedKw-slider").query().requestFocus());
        List<Double> visited = new ArrayList<>();
        for (KeyCode key :
                List.of(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.LEFT, KeyCode.LEFT, KeyCode.LEFT, KeyCode.RIGHT)) {
            rig.type(key);
            rig.settle();
            visited.add(rig.setting(Equipment.GENERATORS.get(1).ratedKw).orElseThrow());
        }
        assertThat(visited).containsExactly(10.0, 22.0, 10.0, 6.0, 0.0, 6.0);
    }

    @Test
    void aGeneratorFromTheCatalogueServesAsAnyOfTheThree() throws TimeoutException {
        set("generator2.ratedKw=6 generator2.capitalPerKw=640");
        rig.settle();
        rig.clickOn("#go-technology")
                .clickOn("#diagram-generator2")
                .clickOn("#catalogue-generator2")
                .clickOn("Save this part to the catalogue…");
        rig.enter("#name", "Small");
        rig.clickOn("#diagram-generator");
        rig.until(() -> rig.lookup("#catalogue-generator")
                        .queryAs(MenuButton.class)
                        .getItems()
                        .size()
                > 1);
        rig.clickOn("#catalogue-generator").clickOn("Use Small");
        assertThat(rig.setting(Equipment.GENERATOR.capitalPerKw)).isEqualTo(640);
    }

    @Test
    void eachSystemCanBePreviewedAndTheLastIsTaken() throws Exception {
        set("search.sizeWind=false");
        rig.clickOn("#go-compare").clickOn("Optimize and compare");
        rig.drainJobs();
        int count = rig.project().study(Study.Kind.SYSTEM).orElseThrow().rows().size();
        rig.until(() -> rig.lookup("#comparison").queryTableView().getItems().size() == count);
        TableView<Outcome> table = rig.lookup("#comparison").queryTableView();
        List<Outcome> rows = WindowRig.fx(() -> List.copyOf(table.getItems()));
        assertThat(rows).hasSizeGreaterThan(5);
        for (Outcome row : rows) {
            rig.interact(() -> table.getSelectionModel().select(row));
            rig.settle();
            assertThat(rig.workbench().latestResult().orElseThrow().lcoe())
                    .as(row.label())
                    .isEqualTo(row.result().lcoe());
        }
        rig.clickOn("Use in this scenario");
        Result taken = Fixtures.simulate(rig.project().current());
        assertThat(taken.design()).isEqualTo(rows.get(count - 1).result().design());
        assertThat(taken.lcoe()).isEqualTo(rows.get(count - 1).result().lcoe());
    }

    @Test
    void whatIsTypedAfterAddingAWaitingLoadGoesToThatLoad() {
        rig.clickOn("#go-load").clickOn("#add-waiting-load").write("30\n");
        assertThat(rig.setting(DeferrableInputs.KWH_PER_DAY)).isEqualTo(30);
        assertThat(rig.setting(LoadInputs.SCALE)).isEqualTo(1);
    }

    @Test
    void aDoubleClickRemovesOnePart() {
        rig.clickOn("#go-technology").clickOn("#diagram-battery").doubleClickOn("#remove-battery");
        assertThat(rig.setting(Equipment.BATTERY.size().searched())).isFalse();
        assertThat(rig.setting(Equipment.PV.size().searched())).isTrue();
    }
}
