package org.kisiwa.ui.compare;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.ChoiceInput;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.Input;
import org.kisiwa.model.QuoteInputs;
import org.kisiwa.text.Choice;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** What is quoted for the types that the project's own scenario does not use. */
final class QuotesCard extends Card {
    private static final int ACROSS = 3;

    QuotesCard(Editor own) {
        super(Words.say("comparePage.quotes.title"));

        Map<Input<?>, Form> forms = new LinkedHashMap<>();
        QuoteInputs.ALL.stream()
                .filter(quote -> quote.info().common())
                .forEach(quote -> forms.put(quote, new Form(own).add(List.of(quote))));
        GridPane grid = new GridPane(36, 5);
        ColumnConstraints third = new ColumnConstraints();
        third.setPercentWidth(100.0 / ACROSS);
        grid.getColumnConstraints().addAll(Collections.nCopies(ACROSS, third));
        grid.getChildren().addAll(forms.values());
        getChildren()
                .addAll(
                        grid,
                        Widgets.columns(rest(own, BatteryInputs.TYPE), rest(own, GeneratorInputs.TYPE), new Region()));
        withTools(Widgets.label(Words.say("comparePage.quotes.hint"), "small", "muted"));
        Live.watch(
                this,
                () -> {
                    List<Form> rivals = QuoteInputs.ofRivals(own.settings()).stream()
                            .filter(forms::containsKey)
                            .map(forms::get)
                            .toList();
                    for (Form form : forms.values()) {
                        int place = Math.max(0, rivals.indexOf(form));
                        GridPane.setConstraints(form, place % ACROSS, place / ACROSS);
                        Widgets.show(form, rivals.contains(form));
                    }
                },
                own.scenario());
    }

    /** The other values of each type that is not chosen, folded away. */
    private static Region rest(Editor editor, ChoiceInput<?> input) {
        VBox folds = new VBox();
        for (Choice type : input.options()) {
            Form fold = new Form(editor)
                    .fold(
                            Words.say("comparePage.quotes.more", type),
                            QuoteInputs.ofType(type).stream()
                                    .filter(quote -> !quote.info().common())
                                    .toList());
            Live.watch(
                    fold, () -> Widgets.show(fold, !editor.settings().get(input).equals(type)), editor.scenario());
            folds.getChildren().add(fold);
        }
        return folds;
    }
}
