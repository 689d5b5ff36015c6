package org.kisiwa.ui.sensitivity;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.project.Project;
import org.kisiwa.study.Study;
import org.kisiwa.study.Sweep;
import org.kisiwa.study.SweepPreset;
import org.kisiwa.study.Vary;
import org.kisiwa.ui.actions.RunActions;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.study.JobButton;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** Sets a sweep up and starts it. */
final class SweepForm extends VBox {
    private final WindowServices services;
    private final VaryRow first;
    private final VaryRow second;
    private final SimpleStringProperty currency = new SimpleStringProperty();
    private final CheckBox grid = new CheckBox(Words.say("sensitivityPage.vary.second"));
    private final CheckBox hold = new CheckBox(Words.say("sensitivityPage.hold"));

    SweepForm(WindowServices services) {
        this.services = services;
        getStyleClass().add("panel");
        first = new VaryRow(services.workbench(), "first", Equipment.GENERATOR.fuelPrice, 11);
        second = new VaryRow(services.workbench(), "second", Equipment.BATTERY.capitalPerKwh, 6);
        second.disableProperty().bind(grid.selectedProperty().not());
        Button run = JobButton.primary(services, "run-sweep", Words.say("sensitivityPage.run"), () -> start(typed()));
        MenuButton presets = Widgets.styled(new MenuButton(Words.say("sensitivityPage.presets")), "compact");
        for (SweepPreset preset : SweepPreset.values()) {
            presets.getItems().add(Widgets.item(Words.of(preset), () -> preset(preset)));
        }
        presets.disableProperty().bind(services.background().busy());
        Live.on(this, services.workbench().scenario())
                .watch(() -> currency.set(services.workbench().settings().get(GeneralInputs.CURRENCY)));
        Label vary = new Label(Words.say("sensitivityPage.vary.first"));
        Stream.of(vary, grid).forEach(lead -> lead.setMinWidth(54));
        getChildren().add(Widgets.row(vary, first, Widgets.spacer(), presets, run));
        getChildren().add(Widgets.row(grid, second, Widgets.spacer(), hold));
        Live.on(this, services.workbench().openings(), currency).watch(this::startAfresh);
    }

    private Sweep typed() {
        List<Vary> axes = grid.isSelected() ? List.of(first.vary(), second.vary()) : List.of(first.vary());
        return new Sweep(axes, hold.isSelected(), true);
    }

    /** The ranges of another project, or from before a conversion, may be in another currency. */
    private void startAfresh() {
        first.around(Equipment.GENERATOR.fuelPrice);
        second.around(Equipment.BATTERY.capitalPerKwh);
        Project project = services.workbench().project().get();
        project.study(Study.Kind.SWEEP).map(Sweep::of).ifPresent(this::display);
    }

    private void preset(SweepPreset preset) {
        services.workbench().latestAnalysis().ifPresent(analysis -> {
            Sweep sweep = preset.sweep(
                    services.workbench().selectedScenario().settings(),
                    analysis.year().loadKw().max(),
                    hold.isSelected());
            display(sweep);
            start(sweep);
        });
    }

    private void display(Sweep sweep) {
        first.display(sweep.axes().get(0));
        sweep.axes().stream().skip(1).findFirst().ifPresent(second::display);
        grid.setSelected(sweep.axes().size() > 1);
        hold.setSelected(sweep.hold());
    }

    private void start(Sweep sweep) {
        new RunActions(services).study(Words.say("sensitivityPage.job"), sweep::run);
    }
}
