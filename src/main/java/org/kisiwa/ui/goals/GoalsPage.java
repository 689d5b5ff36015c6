package org.kisiwa.ui.goals;

import java.util.List;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.Symbol;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Size;
import org.kisiwa.result.Goal;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.form.Presence;
import org.kisiwa.ui.form.SizeMode;
import org.kisiwa.ui.form.WeightSliders;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** What makes a design the best, and where the optimiser may look for it. */
public final class GoalsPage {
    private GoalsPage() {}

    public static Node create(WindowServices services) {
        Workbench workbench = services.workbench();
        Card weights =
                new Card(Words.say("goalsPage.weights.title"), Widgets.note(Words.say("goalsPage.weights.help")));
        weights.getChildren().add(new WeightSliders(workbench, true));
        weights.withTools(
                weights(workbench, Words.say("goalsPage.preset.cost"), goal -> goal == Goal.LCOE ? 1 : 0),
                weights(workbench, Words.say("goalsPage.preset.reliability"), goal -> goal == Goal.DPSP ? 1 : 0),
                weights(workbench, Words.say("goalsPage.preset.equal"), goal -> 0.2));
        Card bounds = new Card(Words.say("goalsPage.bounds"));
        for (Component part : Symbol.PARTS_IN_ORDER) {
            Size size = part.size();
            Form range = new Form(workbench).add(List.of(size.min(), size.max()));
            Live.on(range, workbench.scenario())
                    .watch(() -> Widgets.show(range, workbench.settings().get(size.searched())));
            Node swatch = Widgets.swatch(Palette.of(size.component()));
            Label name = Widgets.label(Words.of(size.component()), "strong");
            HBox heading = Widgets.row(swatch, name, Widgets.spacer(), SizeMode.control(workbench, size));
            VBox section = new VBox(6, heading, range);
            Presence.follow(
                    section,
                    workbench,
                    scenario -> Presence.shows(size, scenario)
                            || (part.equals(Components.CONVERTER) && hasConfidence(scenario)));
            bounds.getChildren().add(section);
        }
        bounds.getChildren().add(Form.of(workbench, List.of(SearchInputs.WHOLE_UNITS)));
        Form limits = Form.of(
                workbench,
                List.of(
                        SearchInputs.MAX_DPSP,
                        SearchInputs.MAX_UNMET_HOURS,
                        SearchInputs.CONFIDENCE,
                        SearchInputs.MAX_CAPITAL));

        VBox middle = Widgets.column(
                new Card(Words.say("goalsPage.limits"), limits, ConfidenceCards.chance(services)),
                ConfidenceCards.cost(services),
                ChartCard.goals(services, 320));
        return Widgets.page(
                Widgets.columns(Widgets.column(weights), middle, Widgets.column(new DefaultsCard(workbench), bounds)));
    }

    /** A higher demand needs a larger converter, which the search otherwise seldom has to size. */
    private static boolean hasConfidence(Scenario scenario) {
        return scenario.settings().get(SearchInputs.CONFIDENCE).isPresent();
    }

    /** A button that sets all five weights as one step. */
    static Node weights(Editor editor, String name, ToDoubleFunction<Goal> weight) {
        return Widgets.compactButton(
                name,
                () -> editor.edit(Words.say("goalsPage.edit.weights", name), scenario -> {
                    Scenario next = scenario;
                    for (Goal goal : Goal.values()) {
                        next = next.with(goal.weight(), weight.applyAsDouble(goal));
                    }
                    return next;
                }));
    }
}
