package org.kisiwa.ui.technology;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.Symbol;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;
import org.kisiwa.ui.form.Presence;
import org.kisiwa.ui.form.StartingSize;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Icons;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** "Add a part": lists what the plant does not have, and puts the chosen part into it. */
final class AddPartMenu {
    /** A load that can wait starts at this share of the daily load, for the user to correct. */
    private static final double WAITING_SHARE = 0.1;

    private final Workbench workbench;
    private final Consumer<Component> onAdded;

    private AddPartMenu(Workbench workbench, Consumer<Component> onAdded) {
        this.workbench = workbench;
        this.onAdded = onAdded;
    }

    static Node create(Workbench workbench, Consumer<Component> onAdded) {
        MenuButton button = new MenuButton(Words.say("technologyPage.add.menu"), new FontIcon(Feather.PLUS));
        AddPartMenu menu = new AddPartMenu(workbench, onAdded);
        Live.on(button, workbench.scenario()).watch(() -> {
            button.getItems().setAll(menu.items());
            button.setDisable(button.getItems().isEmpty());
        });
        return Widgets.named("add-part", Widgets.styled(button, "compact"));
    }

    private List<MenuItem> items() {
        Scenario scenario = workbench.shownScenario();
        List<Component> absent = Symbol.PARTS_IN_ORDER.stream()
                .filter(part -> !Presence.shows(part, scenario))
                .toList();
        Optional<Component> nextGenerator =
                absent.stream().filter(Component.GeneratorSet.class::isInstance).findFirst();
        List<MenuItem> items = absent.stream()
                .filter(part -> !(part instanceof Component.GeneratorSet) || nextGenerator.equals(Optional.of(part)))
                .map(this::item)
                .collect(Collectors.toCollection(ArrayList::new));
        if (!DeferrableInputs.isPresent(scenario.settings())) {
            MenuItem waiting = Widgets.item(Words.of(InputSection.DEFERRABLE), this::addWaitingLoad);
            waiting.setGraphic(Icons.of(Symbol.WAITING_LOAD, Palette.INK));
            items.add(waiting);
        }
        return items;
    }

    private MenuItem item(Component part) {
        Scenario scenario = workbench.shownScenario();
        boolean waitsForData = !Presence.shows(part, scenario.with(part.size().searched(), true));
        String text = waitsForData ? Words.say("technologyPage.add.needsData", part) : Words.of(part);
        MenuItem item = Widgets.item(text, () -> add(part));
        item.setGraphic(Icons.of(part));
        return item;
    }

    private void add(Component part) {
        workbench.edit(stepName(part), scenario -> {
            Settings offered = scenario.settings().with(part.size().searched(), true);
            if (part instanceof BackupGenerator generator) {
                offered = generator.pricedLikeFirst(offered);
            }
            boolean lacksData = part instanceof VariableSource source && source.lacksData(offered, scenario.data());
            return scenario.withSettings(
                    lacksData ? offered : StartingSize.given(part.size(), offered, workbench.latestAnalysis()));
        });
        if (Presence.shows(part, workbench.shownScenario())) {
            onAdded.accept(part);
        } else {
            workbench.go(PageId.CLIMATE);
        }
    }

    private void addWaitingLoad() {
        double kwhPerDay = workbench
                .latestAnalysis()
                .map(found -> Numbers.significant(WAITING_SHARE * found.year().demandKwh() / ModelYear.DAYS, 1))
                .orElse(1.0);
        // A power that was typed for an earlier pump could be too small for this need, and would refuse the edit.
        workbench.editSettings(stepName(InputSection.DEFERRABLE), settings -> {
            double mostKwh = 24 * settings.get(DeferrableInputs.MAX_KW).orElse(Double.POSITIVE_INFINITY);
            return settings.with(DeferrableInputs.KWH_PER_DAY, Math.min(kwhPerDay, mostKwh));
        });
        workbench.go(PageId.LOAD);
    }

    private static String stepName(Text part) {
        return Words.say("technologyPage.add.step", part);
    }
}
