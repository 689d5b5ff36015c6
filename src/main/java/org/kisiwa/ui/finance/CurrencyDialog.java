package org.kisiwa.ui.finance;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Settings;
import org.kisiwa.project.Project;
import org.kisiwa.study.CurrencyChange;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.Widgets;

/** Asks for a currency and its rate, and converts the whole project as one step. */
final class CurrencyDialog {
    private static final ButtonType CONVERT = Dialogs.okButton(Words.say("financePage.convert.accept"));

    private CurrencyDialog() {}

    static void show(WindowServices services) {
        Workbench workbench = services.workbench();
        String from = workbench.selectedScenario().settings().get(GeneralInputs.CURRENCY);
        TextField rate = field("convert-rate", Words.say("financePage.convert.rate"));
        TextField currency = field("convert-currency", Words.say("financePage.convert.currency"));
        // Nobody could type the way back exactly, and a price that misses its default by a hair counts as the user's
        // own quote.
        Settings settings = workbench.selectedScenario().settings();
        if (!GeneralInputs.isDollars(settings)) {
            GeneralInputs.perDollar(settings).ifPresent(perDollar -> {
                rate.setText(Words.digits(Numbers.exact(Numbers.significant(1 / perDollar, 15))));
                currency.setText("$");
            });
        }
        Widgets.fixWidth(rate, 180);
        Supplier<CurrencyChange> typed =
                () -> new CurrencyChange(from, currency.getText().strip(), Notation.number(rate.getText()));
        Label outcome = Widgets.named("convert-outcome", Widgets.paragraph("", "small"));
        outcome.setMinHeight(52);
        VBox content = new VBox(
                10,
                Widgets.paragraph(Words.say("financePage.convert.purpose")),
                Widgets.row(new Label(Words.say("financePage.convert.unit", from)), rate, currency),
                outcome);
        content.setPrefWidth(440);
        String title = Words.say("financePage.convert.title");
        Dialog<ButtonType> dialog = services.dialogs().dialog(title, content, CONVERT, ButtonType.CANCEL);
        Live.on(content, rate.textProperty(), currency.textProperty()).watch(() -> {
            boolean filled = !rate.getText().isBlank() && !currency.getText().isBlank();
            outcome.setText("");
            Optional<String> refusal = filled
                    ? Words.refusalOf(
                            () -> outcome.setText(example(workbench.project().get(), typed.get())))
                    : Optional.empty();
            refusal.ifPresent(outcome::setText);
            outcome.getStyleClass().remove("error");
            refusal.ifPresent(reason -> outcome.getStyleClass().add("error"));
            Dialogs.button(dialog, CONVERT).setDisable(!filled || refusal.isPresent());
        });
        dialog.setOnShown(event -> Platform.runLater(rate::requestFocus));
        if (Dialogs.accepted(dialog, CONVERT)) {
            CurrencyChange change = typed.get();
            Message news = workbench.project().get().describe(change);
            workbench.convert(title, change);
            workbench.announce(Words.of(news));
        }
    }

    /** A price that the user knows shows at once if the rate is upside down. */
    private static String example(Project project, CurrencyChange change) {
        NumberInput price = Equipment.GENERATOR.fuelPrice;
        return Words.say(
                "financePage.convert.example",
                project.current().settings().display(price),
                change.of(project.current()).settings().display(price));
    }

    private static TextField field(String id, String name) {
        TextField field = Widgets.named(id, new TextField());
        field.setPromptText(name);
        field.setAccessibleText(name);
        field.setPrefWidth(110);
        return field;
    }
}
