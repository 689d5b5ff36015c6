package org.kisiwa.ui.technology;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.kisiwa.advice.ShortPeaks;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.input.Fact;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.form.Presence;
import org.kisiwa.ui.form.SizeMode;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Icons;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The inputs of one part: the common ones in two columns, and the others folded away under them. */
final class PartCard extends Card {
    private final WindowServices services;
    private final Workbench workbench;
    private final Component part;

    PartCard(WindowServices services, CatalogueMenu catalogue, Component part, Runnable onRemoved) {
        super(Words.of(part));
        this.services = services;
        this.part = part;
        workbench = services.workbench();
        setId("card-" + part.key());
        withIcon(Icons.of(part)).withTools(SizeMode.control(workbench, part.size()), catalogue.button(part));
        if (!part.equals(Components.CONVERTER)) {
            withTools(removeButton(onRemoved));
        }
        getChildren().addAll(notice(), shortPeak(), columns());
    }

    private Node removeButton(Runnable onRemoved) {
        String step = Words.say("technologyPage.remove.step", part);
        Button remove = Widgets.iconButton(Feather.TRASH_2, Words.say("technologyPage.remove.help"), () -> {
            workbench.editSettings(step, part::switchOff);
            workbench.announce(Words.say("technologyPage.remove.done", part));
            onRemoved.run();
        });
        // The next part's button appears under the pointer, and would take the second half of a double click.
        remove.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getClickCount() > 1) {
                event.consume();
            }
        });
        Live.on(remove, workbench.scenario()).watch(() -> remove.setDisable(!part.isOnOffer(workbench.settings())));
        return Widgets.named("remove-" + part.key(), remove);
    }

    private Node notice() {
        Button climate =
                Widgets.compactButton(Words.say("technologyPage.notice.climate"), () -> workbench.go(PageId.CLIMATE));
        Banner notice = Widgets.named("part-notice", new Banner(Banner.Tone.INFO, climate));
        Live.on(notice, workbench.scenario()).watch(() -> {
            Scenario scenario = workbench.shownScenario();
            boolean lacksData =
                    part instanceof VariableSource source && source.lacksData(scenario.settings(), scenario.data());
            Widgets.show(climate, lacksData);
            notice.say(
                    lacksData
                            ? Words.say("technologyPage.notice.noData", part.word("noData"))
                            : whyNotInPlant(scenario.settings()));
        });
        return notice;
    }

    private Node shortPeak() {
        Banner warning = Widgets.named("short-peak", new Banner(Banner.Tone.WARNING));
        Live.on(warning, workbench.analysis())
                .watch(() -> warning.say(workbench
                        .latestAnalysis()
                        .flatMap(analysis -> ShortPeaks.about(part, analysis))
                        .map(Words::of)
                        .orElse("")));
        return warning;
    }

    /** Empty for a part that has a size. */
    private String whyNotInPlant(Settings settings) {
        if (!part.isOnOffer(settings)) {
            return Words.say(
                    part.equals(Components.GENERATOR)
                            ? "technologyPage.notice.baseline"
                            : "technologyPage.notice.absent");
        }
        boolean unsized = part.size().isSearched(settings)
                && part.sizes().stream().allMatch(size -> !size.counts(settings) || size.isZero(settings));
        return unsized ? Words.say("technologyPage.notice.onOffer") : "";
    }

    private HBox columns() {
        Form left = new Form(workbench, Presence::showsWithItsPart);
        Form right = new Form(workbench, Presence::showsWithItsPart);
        List<Input<?>> common = inputs(InputSection.EQUIPMENT)
                .filter(input -> !input.is(Fact.FOLDED) && !input.equals(Equipment.HYDRO.monthlyFlow))
                .toList();
        int half = (common.size() + 1) / 2;
        common.forEach(input -> addRow(common.indexOf(input) < half ? left : right, input));
        if (part instanceof BackupGenerator generator) {
            right.getChildren().add(fuelCurveRow(generator));
        }
        Map<Boolean, List<Input<?>>> folded = inputs(InputSection.EQUIPMENT)
                .filter(input -> input.is(Fact.FOLDED))
                .collect(Collectors.partitioningBy(input -> input.key().startsWith("pv.inverter")));
        left.fold(Words.say("form.more"), folded.getOrDefault(false, List.of()));
        right.fold(Words.say("technologyPage.fold.inverters"), folded.getOrDefault(true, List.of()));
        right.fold(
                Words.say("technologyPage.fold.sold"),
                inputs(InputSection.SEARCH)
                        .filter(input -> !steersSearch(input))
                        .toList());
        // The quotes for the battery and the first generator are on the Compare page, which uses them.
        if (part.types()
                .filter(types -> !Components.COMPARED_TYPES.contains(types))
                .isPresent()) {
            left.fold(
                    Words.say("technologyPage.fold.quotes"),
                    inputs(InputSection.QUOTES).toList());
        }
        HBox columns = Widgets.columns(left, right);
        columns.setSpacing(3 * Widgets.GAP);
        return columns;
    }

    private Stream<Input<?>> inputs(InputSection section) {
        return part.inputs().stream().filter(input -> input.info().section() == section);
    }

    private boolean steersSearch(Input<?> input) {
        return List.<Input<?>>of(
                        part.size().searched(), part.size().min(), part.size().max())
                .contains(input);
    }

    /** A few inputs have an editor of their own. */
    private void addRow(Form form, Input<?> input) {
        if (input.equals(Equipment.WIND.powerCurve)) {
            form.add(input, DataSheets.powerCurveButton(services));
        } else if (part instanceof BackupGenerator generator && input.equals(generator.fuelPrice)) {
            FuelPriceRow.addTo(form, workbench, services.prefs(), generator);
            markWhileUnquoted(form, generator, input);
        } else {
            form.add(List.of(input));
            if (part instanceof BackupGenerator generator && input.equals(part.price())) {
                markWhileUnquoted(form, generator, input);
            }
        }
    }

    /** Tints the form's last row while it is a price that only the user knows, and that is not yet entered. */
    private void markWhileUnquoted(Form form, BackupGenerator generator, Input<?> price) {
        Node row = Widgets.styled(form.getChildren().get(form.getChildren().size() - 1), "quote-row");
        Live.on(row, workbench.scenario()).watch(() -> {
            Settings settings = workbench.settings();
            Widgets.markCurrent(
                    row, settings.get(generator.type) == GeneratorType.BIOMASS && settings.isDefault(price));
        });
    }

    private Node fuelCurveRow(BackupGenerator generator) {
        Button edit = Widgets.compactButton(
                Words.say("technologyPage.fuelCurve.button"),
                Feather.EDIT_2,
                () -> DataSheets.fuelCurve(services, generator));
        return Form.row(Words.say("technologyPage.fuelCurve.label"), Words.say("technologyPage.fuelCurve.help"), edit);
    }
}
