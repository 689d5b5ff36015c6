package org.kisiwa.ui.platform;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.kisiwa.project.Version;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Text;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The window's questions and bad news. */
public final class Dialogs {
    private static final Logger LOG = Logger.getLogger(Dialogs.class.getName());

    /** The width that GTK gives a window whose own size it has not yet taken. */
    private static final double GTK_DEFAULT_WIDTH = 200;

    private final Window owner;
    private boolean faultShowing;

    public Dialogs(Window owner) {
        this.owner = owner;
    }

    /** A dialog that belongs to the window and looks like it. */
    public Dialog<ButtonType> dialog(String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        for (ButtonType type : buttons) {
            ButtonBar.setButtonUniformSize(button(dialog, type), false);
        }
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        keepSize(dialog.getDialogPane().getScene().getWindow());
        return dialog;
    }

    /** On Linux a dialog can collapse as it opens, and a resizable one would stay so. */
    private static void keepSize(Window window) {
        window.getScene().widthProperty().addListener((property, before, after) -> {
            if (after.doubleValue() == GTK_DEFAULT_WIDTH && before.doubleValue() > 2 * GTK_DEFAULT_WIDTH) {
                Platform.runLater(window::sizeToScene);
            }
        });
    }

    /** A button that accepts a dialog, under a name of its own. */
    public static ButtonType okButton(String text) {
        return new ButtonType(text, ButtonBar.ButtonData.OK_DONE);
    }

    public static Button button(Dialog<?> dialog, ButtonType type) {
        return (Button) dialog.getDialogPane().lookupButton(type);
    }

    /** Shows a dialog, and says whether it was closed with that button. */
    public static boolean accepted(Dialog<ButtonType> dialog, ButtonType type) {
        return dialog.showAndWait().filter(type::equals).isPresent();
    }

    /** Asks whether to go on with one action. */
    public boolean confirm(String question, String detail, String action) {
        return choose(question, detail, List.of(Text.of(action))).isPresent();
    }

    /** Asks a question. The first answer is the default; Cancel gives none. */
    public <A extends Text> Optional<A> choose(String question, String detail, List<A> answers) {
        Map<ButtonType, A> buttons = new LinkedHashMap<>();
        for (A answer : answers) {
            ButtonBar.ButtonData role = buttons.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.OTHER;
            buttons.put(new ButtonType(Words.of(answer), role), answer);
        }
        ButtonType[] all = Stream.concat(buttons.keySet().stream(), Stream.of(ButtonType.CANCEL))
                .toArray(ButtonType[]::new);
        return dialog("Kisiwa", message(question, detail), all).showAndWait().map(buttons::get);
    }

    /** Asks for a name that {@code trial} does not refuse. The suggestion and the answer are as a project stores them. */
    public Optional<String> askName(String title, String suggestion, Function<String, ?> trial, Node... more) {
        TextField field = new TextField(Words.name(suggestion));
        field.setId("name");
        Label error = Widgets.paragraph("", "error");
        error.setMinHeight(36);
        VBox content = new VBox(6, new Label(Words.say("window.dialog.name")), field, error);
        content.getChildren().addAll(more);
        content.setPrefWidth(460);
        Dialog<ButtonType> dialog = dialog(title, content, ButtonType.OK, ButtonType.CANCEL);
        Function<String, Optional<String>> refusal = name ->
                Words.refusalOf(() -> Objects.requireNonNull(trial.apply(Words.edited(suggestion, name.strip()))));
        error.textProperty()
                .bind(field.textProperty().map(name -> refusal.apply(name).orElse("")));
        button(dialog, ButtonType.OK)
                .disableProperty()
                .bind(error.textProperty().isNotEmpty());
        dialog.setOnShown(event -> Platform.runLater(field::requestFocus));
        return accepted(dialog, ButtonType.OK)
                ? Optional.of(Words.edited(suggestion, field.getText().strip()))
                : Optional.empty();
    }

    /** Shows bad input as it is, and anything else as a fault with details to copy. */
    public void failure(Throwable problem) {
        if (problem instanceof InputException refusal) {
            LOG.log(Level.WARNING, refusal.getMessage(), refusal.getCause());
            dialog("Kisiwa", message(Words.say("window.dialog.refused"), Words.of(refusal.problem())), ButtonType.OK)
                    .show();
            return;
        }
        LOG.log(Level.SEVERE, "A fault in Kisiwa " + Version.number(), problem);
        if (!faultShowing) {
            fault(problem);
        }
    }

    private void fault(Throwable problem) {
        StringWriter trace = new StringWriter();
        problem.printStackTrace(new PrintWriter(trace));
        TextArea details = new TextArea("Kisiwa %s, Java %s, %s%n%n%s"
                .formatted(Version.number(), Runtime.version(), System.getProperty("os.name"), trace));
        details.setEditable(false);
        VBox content = message(Words.say("window.dialog.fault"), Words.say("window.dialog.faultDetail"));
        Button copy = Widgets.button(
                Words.say("window.dialog.copyDetails"), Feather.COPY, () -> Widgets.copy(details.getText()));
        content.getChildren().addAll(details, copy);
        content.setPrefWidth(640);
        Dialog<ButtonType> dialog = dialog("Kisiwa", content, ButtonType.CLOSE);
        // A fault in layout or drawing comes back on every frame.
        faultShowing = true;
        dialog.setOnHidden(event -> faultShowing = false);
        dialog.show();
    }

    private static VBox message(String heading, String detail) {
        VBox box = new VBox(8, Widgets.paragraph(heading, "dialog-heading"), Widgets.paragraph(detail, "message"));
        box.setPrefWidth(480);
        return box;
    }
}
