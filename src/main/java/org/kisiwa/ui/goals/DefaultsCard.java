package org.kisiwa.ui.goals;

import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Preset;
import org.kisiwa.study.Presets;
import org.kisiwa.text.Message;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.form.InputControls;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Segments;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The choice of preset, and under a fold all else that is there for readers of the paper. */
final class DefaultsCard extends Card {
    DefaultsCard(Workbench workbench) {
        super(Words.of(GeneralInputs.PRESET.label()));
        Segments<Preset> presets = new Segments<>(
                List.of(Preset.AFRICA, Preset.PAPER),
                Words::of,
                preset -> workbench.edit(
                        Words.say("goalsPage.edit.preset", preset),
                        scenario -> scenario.settings().preset() == preset
                                ? scenario
                                : scenario.withSettings(Presets.switched(scenario.settings(), preset))));
        presets.setId(InputControls.idOf(GeneralInputs.PRESET));
        Live.on(presets, workbench.scenario())
                .watch(() -> presets.display(workbench.settings().preset()));
        withTools(presets);

        VBox paper = paper(workbench);
        Widgets.show(paper, false);
        Hyperlink fold = Widgets.named(
                "paper-fold",
                Widgets.styled(
                        new Hyperlink(Words.say("goalsPage.paper.fold"), new FontIcon(Feather.CHEVRON_RIGHT)), "fold"));
        fold.setOnAction(event -> {
            Widgets.show(paper, !paper.isVisible());
            fold.setGraphic(new FontIcon(paper.isVisible() ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT));
        });
        getChildren()
                .addAll(
                        Widgets.paragraph(Words.say("goalsPage.defaults.africa"), "small"),
                        Widgets.paragraph(Words.say("goalsPage.defaults.paper"), "small"),
                        Widgets.note(Words.say("goalsPage.defaults.kept")),
                        fold,
                        paper);
    }

    private static VBox paper(Workbench workbench) {
        return new VBox(
                8,
                Widgets.note(Words.say("goalsPage.paper.intro")),
                Widgets.named(
                        "paper-weights",
                        GoalsPage.weights(workbench, Words.say("goalsPage.paper.weights"), goal -> 0.2)),
                Form.of(workbench, List.of(GeneralInputs.CONVENTIONS)),
                Widgets.note(Words.of(GeneralInputs.CONVENTIONS.help())),
                Widgets.note(Words.say(
                        "goalsPage.paper.elsewhere",
                        Message.of("loadPage.village.paper"),
                        Message.of("loadPage.shape.households"),
                        Message.of("sensitivityPage.presets"),
                        Message.of("dayAheadPage.asInPaper"))));
    }
}
