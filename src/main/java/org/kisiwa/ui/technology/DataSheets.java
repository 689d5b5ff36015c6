package org.kisiwa.ui.technology;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.VBox;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.equipment.generator.FuelCurve;
import org.kisiwa.input.PowerCurve;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.InputException;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.form.InputControls;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Dialogs that take a part's figures as its data sheet gives them. */
final class DataSheets {
    private DataSheets() {}

    /** The button that stands for {@code wind.powerCurve} in the form. */
    static Button powerCurveButton(WindowServices services) {
        Button button = Widgets.compactButton("", Feather.EDIT_2, () -> powerCurve(services));
        button.setId(InputControls.idOf(Equipment.WIND.powerCurve));
        Live.on(button, services.workbench().scenario()).watch(() -> {
            PowerCurve curve = services.workbench().settings().get(Equipment.WIND.powerCurve);
            String points =
                    Words.say("technologyPage.powerCurve.points", curve.kw().size());
            button.setText(curve.isGiven() ? points : Words.say("technologyPage.powerCurve.builtIn"));
        });
        return button;
    }

    private static void powerCurve(WindowServices services) {
        Editor editor = services.workbench();
        TextArea table = new TextArea(
                Words.digits(editor.settings().get(Equipment.WIND.powerCurve).text("\t", "\n")));
        table.setId("curve-table");
        table.setPrefRowCount(12);
        TextField rating = Widgets.named(
                "curve-rating", new TextField(Words.digits(editor.settings().text(Equipment.WIND.unitKw))));
        UnaryOperator<Settings> change = settings -> settings.with(Equipment.WIND.powerCurve, curveOf(table.getText()))
                .with(Equipment.WIND.unitKw, Notation.number(rating.getText()));
        Function<Settings, String> outcome =
                settings -> settings.get(Equipment.WIND.powerCurve).isGiven()
                        ? Words.say("technologyPage.powerCurve.cutOut")
                        : Words.say("technologyPage.powerCurve.builtInUsed");
        Node ratingRow =
                Form.row(Words.say("technologyPage.powerCurve.rating"), Words.of(Equipment.WIND.unitKw.help()), rating);
        VBox form = new VBox(6, Widgets.paragraph(Words.say("technologyPage.powerCurve.help")), table, ratingRow);
        ask(services, Words.say("technologyPage.powerCurve.title"), form, List.of(table, rating), change, outcome);
    }

    /** A line with no other separator is a row of a CSV file, whose comma is not decimal. */
    private static PowerCurve curveOf(String typed) {
        return PowerCurve.parse(typed.lines()
                .map(line -> line.strip().matches(".*[\\s;:].*") ? Notation.withPoints(line) : line)
                .collect(Collectors.joining("\n")));
    }

    static void fuelCurve(WindowServices services, BackupGenerator generator) {
        String fuelUnit = services.workbench().settings().get(generator.type).fuelUnit();
        List<String> names = List.of(
                Words.say("technologyPage.fuelCurve.rating"),
                Words.say("technologyPage.fuelCurve.partLoad"),
                Words.say("technologyPage.fuelCurve.partLoadFuel", fuelUnit),
                Words.say("technologyPage.fuelCurve.highLoad"),
                Words.say("technologyPage.fuelCurve.highLoadFuel", fuelUnit));
        List<TextInputControl> fields =
                Widgets.numbered(names.size(), i -> Widgets.named("fuel-point-" + i, new TextField()));
        UnaryOperator<Settings> change = settings -> {
            if (fields.stream().anyMatch(field -> field.getText().isBlank())) {
                throw InputException.of("technologyPage.fuelCurve.incomplete");
            }
            double[] n = fields.stream()
                    .mapToDouble(field -> Notation.number(field.getText()))
                    .toArray();
            return FuelCurve.through(n[0], n[1], n[2], n[3], n[4]).applyTo(generator, settings);
        };
        Function<Settings, String> outcome = settings -> Words.say(
                "technologyPage.fuelCurve.result",
                settings.display(generator.fuelPerKwh),
                settings.display(generator.fuelPerRatedKwHour));
        String help = Words.say("technologyPage.fuelCurve.fieldHelp");
        VBox form = new VBox(6);
        form.getChildren().addAll(Widgets.numbered(names.size(), i -> Form.row(names.get(i), help, fields.get(i))));
        ask(services, Words.say("technologyPage.fuelCurve.title"), form, fields, change, outcome);
    }

    /** Shows as one types what the change comes to, or why it is refused. */
    private static void ask(
            WindowServices services,
            String title,
            VBox content,
            List<TextInputControl> fields,
            UnaryOperator<Settings> change,
            Function<Settings, String> outcome) {
        UnaryOperator<Scenario> edit = scenario -> scenario.withSettings(change.apply(scenario.settings()));
        Label verdict = Widgets.named("verdict", Widgets.paragraph("", "muted"));
        verdict.setMinHeight(52);

        content.getChildren().add(verdict);
        content.setPrefWidth(440);
        Dialog<ButtonType> dialog = services.dialogs().dialog(title, content, ButtonType.OK, ButtonType.CANCEL);
        List<StringProperty> texts =
                fields.stream().map(TextInputControl::textProperty).toList();
        Live.on(content).and(texts).watch(() -> {
            Optional<String> refusal = Words.refusalOf(() -> verdict.setText(
                    outcome.apply(services.workbench().tried(edit).settings())));
            refusal.ifPresent(verdict::setText);
            Dialogs.button(dialog, ButtonType.OK).setDisable(refusal.isPresent());
        });
        if (Dialogs.accepted(dialog, ButtonType.OK)) {
            services.workbench().edit(title, edit);
        }
    }
}
