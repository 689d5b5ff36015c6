package org.kisiwa.ui.form;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import org.kisiwa.result.Goal;
import org.kisiwa.text.Amount;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** The five weights as sliders, each with its share of the whole. */
public final class WeightSliders extends VBox {
    public WeightSliders(Workbench workbench, boolean withHelp) {
        super(withHelp ? 16 : 3);
        for (Goal goal : Goal.values()) {
            InputSlider slider = new InputSlider(workbench, goal.weight());

            Label share = Widgets.label("", "strong");
            share.setMinWidth(USE_PREF_SIZE);
            Live.on(slider, workbench.scenario()).watch(() -> {
                slider.display(workbench.settings().get(goal.weight()), 1, 0.01);
                share.setText(Words.of(
                        Amount.fixed(100 * goal.share(workbench.settings()), 0).with("%")));
            });
            getChildren().add(withHelp ? explained(goal, slider, share) : compact(goal, slider, share));
        }
    }

    private static Node explained(Goal goal, Slider slider, Label share) {
        Label name = Widgets.label(Words.of(goal.weight().label()), "strong");
        Label help = Widgets.note(Words.of(goal.weight().help()));
        return new VBox(3, Widgets.row(name, Widgets.spacer(), share), help, slider);
    }

    private static Node compact(Goal goal, Slider slider, Label share) {
        Label name = Widgets.label(Words.of(goal), "small");
        name.setMinWidth(86);
        share.setMinWidth(42);
        share.setAlignment(Pos.CENTER_RIGHT);
        slider.setMinWidth(40);
        return Widgets.row(name, Widgets.grow(slider), share);
    }
}
