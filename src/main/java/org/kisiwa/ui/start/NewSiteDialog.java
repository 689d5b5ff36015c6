package org.kisiwa.ui.start;

import static org.kisiwa.ui.text.Words.say;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.WindowEvent;
import org.kisiwa.data.Quantity;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.project.Project;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Names;
import org.kisiwa.ui.climate.ElsewhereBanner;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.form.Presence;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.Latest;
import org.kisiwa.ui.technology.FuelPriceRow;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;

/** Four short steps to a first design: place, climate, load, technology. Each has defaults that work. */
public final class NewSiteDialog {
    private static final List<String> STEPS = List.of(
            say("start.place.title"),
            say("start.climate.title"),
            say("start.load.title"),
            say("start.technology.title"));
    private static final ButtonType BACK = new ButtonType(say("start.back"), ButtonBar.ButtonData.BACK_PREVIOUS);
    private static final ButtonType NEXT = new ButtonType(say("start.next"), ButtonBar.ButtonData.NEXT_FORWARD);
    private static final ButtonType CREATE = new ButtonType(say("start.create"), ButtonBar.ButtonData.FINISH);

    private final WindowServices services;
    private final Draft draft;
    private final String suggestedName = Names.stored("start.newSite");
    private final TextField name = Widgets.named("site-name", new TextField(Words.name(suggestedName)));
    private final Banner problem = new Banner(Banner.Tone.DANGER);
    private final Banner elsewhere = Widgets.named("weather-reminder", new Banner(Banner.Tone.WARNING));
    private final HBox trail = Widgets.row();
    private final StackPane body = new StackPane();
    private final List<Node> steps;
    private final Dialog<ButtonType> dialog;
    private int step;

    private NewSiteDialog(WindowServices services, SampleClimates climates, Consumer<Project> onCreate) {
        this.services = services;
        draft = new Draft(climates);
        steps = List.of(
                explained(new PlaceStep(draft, name), say("start.place.help")),
                new ClimateStep(services, draft),
                new LoadStep(services, draft),
                technology());
        VBox content = new VBox(14, trail, body, elsewhere, problem);
        content.setPrefSize(820, 390);
        dialog = services.dialogs().dialog(say("start.newSite"), content, BACK, NEXT, CREATE, ButtonType.CANCEL);
        ((ButtonBar) dialog.getDialogPane().lookup(".button-bar")).setButtonOrder("C+BXI");
        onPress(BACK, () -> go(step - 1));
        onPress(NEXT, () -> whenSound(() -> go(step + 1)));
        onPress(CREATE, () -> whenSound(() -> create(onCreate)));
        Scenario untouched = draft.shownScenario();
        EventHandler<Event> askFirst = event -> {
            if (!draft.shownScenario().equals(untouched) && !mayDiscard()) {
                event.consume();
            }
        };
        Dialogs.button(dialog, ButtonType.CANCEL).addEventFilter(ActionEvent.ACTION, askFirst);
        dialog.getDialogPane().getScene().getWindow().addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, askFirst);
        dialog.setOnShown(event -> focusFirstField());
        go(0);
    }

    private boolean mayDiscard() {
        return services.dialogs()
                .confirm(say("start.discard.question"), say("start.discard.detail"), say("start.discard.confirm"));
    }

    /** Else the focus falls on a button, and the next Enter may press Cancel. */
    private void focusFirstField() {
        Platform.runLater(() -> {
            Node field = steps.get(step).lookup(".text-field");
            (field == null || field.isDisabled() ? body : field).requestFocus();
            if (field instanceof TextField text) {
                text.selectAll();
            }
        });
    }

    /** Opens the dialog once the sample climates are read, and {@code whenSafe} lets the open project go. */
    public static void open(WindowServices services, Consumer<Runnable> whenSafe, Consumer<Project> onCreate) {
        Background background = services.background();
        background.file(
                SampleClimates::read,
                climates -> whenSafe.accept(() -> new NewSiteDialog(services, climates, onCreate).dialog.show()));
    }

    private Node technology() {
        Form form = new Form(draft)
                .add(say("start.technology.pvPrice"), Equipment.PV.price())
                .add(List.of(Equipment.BATTERY.type))
                .add(say("start.technology.batteryPrice"), Equipment.BATTERY.capitalPerKwh)
                .add(List.of(Equipment.GENERATOR.type));
        Form biomassPrice = new Form(draft).add(say("start.technology.generatorPrice"), Equipment.GENERATOR.price());
        Presence.follow(
                biomassPrice,
                draft,
                scenario -> scenario.settings().get(Equipment.GENERATOR.type) == GeneratorType.BIOMASS);
        form.getChildren().add(biomassPrice);
        FuelPriceRow.addTo(form, draft, services.prefs(), Equipment.GENERATOR);
        Form wind = new Form(draft)
                .add(say("start.technology.sizeWind"), Equipment.WIND.size().searched());
        Presence.follow(wind, draft, scenario -> Quantity.WIND.stream().anyMatch(scenario.data()::has));
        form.getChildren().add(wind);
        form.add(
                say("start.technology.sizeGenerator"),
                Equipment.GENERATOR.size().searched());
        return explained(form, say("start.technology.help"));
    }

    private static Node explained(Region form, String explanation) {
        return Widgets.sideBySide(
                420, form, Widgets.styled(new VBox(Widgets.paragraph(explanation, "muted")), "aside"));
    }

    private void onPress(ButtonType button, Runnable action) {
        Dialogs.button(dialog, button).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            ValueField.commitFocused(body.getScene());
            action.run();
        });
    }

    /** Goes on only if all that was typed has taken effect. */
    private void whenSound(Runnable next) {
        boolean refused = body.lookupAll(".error").stream().anyMatch(Node::isVisible);
        problem.say(refused ? say("start.fixFirst") : "");
        if (!refused) {
            next.run();
        }
    }

    private void jump(int to) {
        ValueField.commitFocused(body.getScene());
        whenSound(() -> go(to));
    }

    private void go(int to) {
        step = to;
        problem.say("");
        body.getChildren().setAll(steps.get(to));
        trail.getChildren().setAll(Widgets.numbered(STEPS.size(), this::stepButton));
        // The keyboard has Back and Next, and starts in the step's first field.
        trail.getChildren().forEach(button -> button.setFocusTraversable(false));
        focusFirstField();
        boolean last = to == STEPS.size() - 1;
        elsewhere.say(last ? ElsewhereBanner.warning(draft.shownScenario()) : "");
        Dialogs.button(dialog, BACK).setDisable(to == 0);
        Dialogs.button(dialog, NEXT).setDisable(last);
        Dialogs.button(dialog, NEXT).setDefaultButton(!last);
        Dialogs.button(dialog, CREATE).setDefaultButton(last);
    }

    private Button stepButton(int index) {
        String text = (index + 1) + "  " + STEPS.get(index);
        return Widgets.button(text, null, () -> jump(index), index == step ? "step-now" : "step");
    }

    private void create(Consumer<Project> onCreate) {
        if (!draft.isPlaced()) {
            go(0);
            problem.say(say("start.place.needed"));
            return;
        }
        String title = Words.edited(suggestedName, name.getText().strip());
        Scenario scenario = draft.shownScenario();
        Consumer<Project> finish = project -> {
            if (dialog.isShowing()) {
                dialog.close();
                onCreate.accept(project);
            }
        };
        Latest check = services.background().latest();
        check.submit(() -> Project.of(title, new Evaluator(scenario).scenario()), finish, problem::say);
    }
}
