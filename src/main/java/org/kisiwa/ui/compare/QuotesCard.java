package org.kisiwa.ui.compare;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.input.ChoiceInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.Settings;
import org.kisiwa.input.TypeQuotes;
import org.kisiwa.plant.Components;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.text.Choice;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.form.Presence;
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
        Inputs.in(InputSection.QUOTES).stream()
                .filter(quote -> !quote.is(Fact.FOLDED) && isOfPricedType(quote))
                .forEach(quote -> forms.put(quote, new Form(own).add(List.of(quote))));
        GridPane grid = new GridPane(36, 5);
        ColumnConstraints third = new ColumnConstraints();
        third.setPercentWidth(100.0 / ACROSS);
        grid.getColumnConstraints().addAll(Collections.nCopies(ACROSS, third));
        grid.getChildren().addAll(forms.values());
        Stream<Region> folds = Components.COMPARED_TYPES.stream().map(quotes -> rest(own, quotes));
        Region[] columns = Stream.concat(folds, Stream.of(unpriced(own))).toArray(Region[]::new);
        getChildren().addAll(grid, Widgets.columns(columns));
        withTools(Widgets.hint(Words.say("comparePage.quotes.hint")));
        Live.on(this, own.scenario()).watch(() -> {
            List<Form> rivals = Inputs.comparedQuotes(own.settings()).stream()
                    .filter(forms::containsKey)
                    .map(forms::get)
                    .toList();
            for (Form form : forms.values()) {
                int place = Math.max(0, rivals.indexOf(form));
                GridPane.setConstraints(form, place % ACROSS, place / ACROSS);
                Widgets.show(form, rivals.contains(form));
            }
        });
    }

    /** The other values of each type that is not chosen, folded away. */
    private static Region rest(Editor editor, TypeQuotes<?> quotes) {
        ChoiceInput<?> input = quotes.type();
        VBox folds = new VBox();
        for (Choice type :
                input.options().stream().filter(each -> isPriced(quotes, each)).toList()) {
            List<? extends Input<?>> folded = quotes.ofType(type).stream()
                    .filter(quote -> quote.is(Fact.FOLDED))
                    .toList();
            Form fold = new Form(editor).fold(Words.say("comparePage.quotes.more", type), folded);
            Live.on(fold, editor.scenario())
                    .watch(() ->
                            Widgets.show(fold, !editor.settings().get(input).equals(type)));
            folds.getChildren().add(fold);
        }
        return folds;
    }

    private static boolean isPriced(TypeQuotes<?> quotes, Choice type) {
        return Settings.DEFAULTS.get(quotes.ofType(type).get(0)) > 0;
    }

    private static boolean isOfPricedType(Input<?> quote) {
        return Components.COMPARED_TYPES.stream()
                .anyMatch(quotes -> quotes.type().options().stream()
                        .anyMatch(type ->
                                isPriced(quotes, type) && quotes.ofType(type).contains(quote)));
    }

    /** A type for which Kisiwa has no price is compared only once it is quoted, so all its values are folded away. */
    private static Region unpriced(Editor editor) {
        Form folds = new Form(editor, Presence::showsWithItsPart);
        for (TypeQuotes<?> quotes : Components.COMPARED_TYPES) {
            for (Choice type : quotes.type().options()) {
                if (!isPriced(quotes, type)) {
                    folds.fold(Words.say("comparePage.quotes.unpriced", type), quotes.ofType(type));
                }
            }
        }
        return folds;
    }
}
