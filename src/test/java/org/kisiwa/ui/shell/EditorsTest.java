package org.kisiwa.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.project.Sample;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.study.Difference;
import org.kisiwa.ui.form.InputControls;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.text.Words;

class EditorsTest extends WindowTest {
    @BeforeEach
    void openSample() throws TimeoutException {
        rig.openSample(Sample.TIMBILA);
    }

    @Test
    void everyInputHasAControlOnSomePage() throws TimeoutException {
        Set<String> ids = new HashSet<>();
        rig.interact(
                () -> rig.workbench()
                        .edit(
                                "",
                                scenario -> Fixtures.set(
                                        scenario,
                                        "search.sizeGenerator=true search.sizeGenerator2=true search.sizeGenerator3=true search.sizeHydro=true")));
        for (PageId page : PageId.values()) {
            rig.clickOn("#go-" + page.key());
            collectControls(ids);
            if (page == PageId.TECHNOLOGY) {
                rig.settle();
                for (Component part : Components.ALL) {
                    rig.interact(
                            () -> rig.lookup("#diagram-" + part.key() + (part.equals(Equipment.HYDRO) ? "-ac" : ""))
                                    .queryButton()
                                    .fire());
                    collectControls(ids);
                }
            }
            if (page == PageId.UNCERTAINTY) {
                rig.clickOn("Half or double demand");
                collectControls(ids);
            }
            if (page == PageId.BUSINESS) {
                for (String view : List.of("Bills by class", "Reaching the targets")) {
                    rig.clickOn(view);
                    collectControls(ids);
                }
            }
        }
        Components.SIZES.stream()
                .filter(size -> ids.contains(size.component().key() + "-mode"))
                .forEach(size -> ids.add(InputControls.idOf(size.searched())));
        assertThat(ids).containsAll(Inputs.ALL.stream().map(InputControls::idOf).toList());
    }

    private void collectControls(Set<String> ids) {
        rig.interact(() -> rig.stage().getScene().getRoot().applyCss());
        rig.interact(() -> rig.lookup(".fold").queryAllAs(Hyperlink.class).forEach(Hyperlink::fire));
        rig.interact(() -> rig.lookup((Node node) -> node.getId() != null)
                .queryAll()
                .forEach(node -> ids.add(node.getId().replace("-slider", ""))));
    }

    @Test
    void badTypingIsExplainedInPlaceAndChangesNothing() throws TimeoutException {
        rig.clickOn("#go-technology").clickOn("#diagram-converter");
        rig.enter("#converter-efficiency", "140");
        assertThat(rig.textsIn("#page-technology")).contains("Efficiency must be from 1 to 100%, not 140%.");
        assertThat(rig.setting(Equipment.CONVERTER.efficiency)).isEqualTo(0.9);
        rig.enter("#converter-efficiency", "95,5");
        assertThat(rig.setting(Equipment.CONVERTER.efficiency)).isEqualTo(0.955);
        assertThat(rig.textsIn("#page-technology")).doesNotContain("must be");
        rig.clickOn("#reset-converter-efficiency");
        assertThat(rig.text("#converter-efficiency")).isEqualTo("90");
    }

    @Test
    void fuelCanBePricedPerGallonAndPartsSwitchedOff() {
        rig.clickOn("#go-technology").clickOn("#diagram-generator").clickOn("gal");
        assertThat(rig.text("#generator-fuelPrice")).isEqualTo("3.2");
        rig.enter("#generator-fuelPrice", "7.570823568");
        assertThat(rig.setting(Equipment.GENERATOR.fuelPrice)).isEqualTo(2);
        rig.clickOn("#diagram-battery").clickOn("#remove-battery");
        assertThat(rig.setting(Equipment.BATTERY.capacityKwh)).isZero();
        assertThat(rig.setting(Equipment.BATTERY.size().searched())).isFalse();
    }

    @Test
    void aSliderDragIsOneUndoStepAndTheFiguresFollow() throws TimeoutException {
        double before = rig.setting(Equipment.PV.count);
        String lcoe = rig.text("#headline-lcoe");
        rig.drag("#pv-count-slider .thumb").moveBy(-30, 0).moveBy(-40, 0).drop();
        rig.settle();
        assertThat(rig.setting(Equipment.PV.count)).isLessThan(before - 100);
        assertThat(rig.text("#headline-lcoe")).isNotEqualTo(lcoe);
        rig.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(rig.setting(Equipment.PV.count)).isEqualTo(before);
    }

    @Test
    void theLoadProfileCanBeDraggedAndPasted() throws TimeoutException {
        rig.clickOn("#go-load").drag("#profile-chart").moveBy(120, 40).drop();
        assertThat(rig.workbench().undoName().get()).isEqualTo("Reshape the load profile");
        rig.paste("#weekday-3", "2\t".repeat(23) + "2\n");
        rig.settle();
        assertThat(rig.text("#daily-energy")).isEqualTo("48 kWh");
    }

    @Test
    void impossibleWeatherIsExplainedAndCanBeUndone() throws TimeoutException {
        rig.clickOn("#go-climate");
        rig.enter("#ghi_w_m2-5", "11");
        rig.untilShown("#problem");
        assertThat(rig.textsIn("#problem")).contains("Jun", "latitude");
        assertThat(rig.text("#headline-lcoe")).isEqualTo("–");
        rig.clickOn("#problem .button");
        rig.settle();
        assertThat(rig.text("#ghi_w_m2-5")).isEqualTo("3.66");
    }

    @Test
    void theWorstWeekSaysWhyLoadWasLost() throws TimeoutException {
        rig.enter("#generator-ratedKw", "0");
        rig.settle();
        rig.enter("#battery-capacityKwh", "30");
        rig.settle();
        rig.clickOn("Worst week").clickOn("Day").clickOn("#dispatch").type(KeyCode.LEFT, 8);
        assertThat(rig.text("#dates")).doesNotContain("Jan");
        assertThat(rig.text("#explanation")).startsWith("Load was not met").contains("battery", "no generator");
    }

    @Test
    void scenariosAreDuplicatedRenamedComparedAndDeleted() throws TimeoutException {
        rig.clickOn("#duplicate-scenario");
        rig.enter("#name", "Li-ion + diesel");
        assertThat(rig.textsIn(".dialog-pane")).contains("already a scenario");
        rig.enter("#name", "Small");
        rig.enter("#pv-count", "100");
        rig.type(KeyCode.F2);
        rig.enter("#name", "Fewer modules");
        rig.clickOn("#go-compare").clickOn("Scenarios");
        rig.until(() -> !rig.lookup("#differences").queryTableView().getItems().isEmpty());
        assertThat(rig.lookup("#differences").<Difference>queryTableView().getItems())
                .extracting(each -> Words.of(each.subject()))
                .containsExactly("PV modules");
        rig.clickOn("#comparison").push(KeyCode.SHORTCUT, KeyCode.C);
        assertThat(WindowRig.fx(() -> Clipboard.getSystemClipboard().getString()))
                .contains("Energy cost ($/kWh)", "Fewer modules\t100\t");
        rig.clickOn("_Edit").clickOn("Delete scenario");
        assertThat(rig.project().scenarios()).hasSize(1);
    }

    @Test
    void aChartIsExportedAsPictureAndAsData() throws Exception {
        Path png = folder.resolve("chart.png");
        Path csv = folder.resolve("chart.csv");
        rig.willPick(png);
        rig.willPick(csv);
        rig.clickOn("#dispatch-export")
                .clickOn("Save as PNG…")
                .clickOn("#dispatch-export")
                .clickOn("Export data as CSV…");
        rig.until(() -> Files.exists(csv));
        assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(2700);
        assertThat(Files.readAllLines(csv))
                .hasSize(1 + 168)
                .first()
                .asString()
                .startsWith("Local time,Load (kW),PV (kW)");
    }
}
