package org.kisiwa.ui.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kisiwa.model.Input;
import org.kisiwa.model.NumberInput;
import org.kisiwa.model.QuoteInputs;
import org.kisiwa.ui.controls.Card;
import org.kisiwa.ui.controls.Desk;
import org.kisiwa.ui.controls.Form;
import org.kisiwa.ui.controls.Live;
import org.kisiwa.ui.controls.Widgets;
import org.kisiwa.ui.state.Editor;

/** The prices of the types that the project's own scenario does not use. */
final class QuotesCard extends Card {
    QuotesCard(Desk desk) {
        super("Your quotes for the other types");
        Editor own = desk.workbench().ownScenario();
        Map<Input<?>, Form> forms = new LinkedHashMap<>();
        QuoteInputs.ALL.forEach(quote -> forms.put(quote, new Form(own).add(List.of(quote))));
        HBox row = Widgets.columns(forms.values().toArray(Region[]::new));
        row.setSpacing(36);
        getChildren().add(row);
        withTools(Widgets.label("The scenario's own prices are on the Technology page.", "small", "muted"));
        Live.watch(
                this,
                () -> {
                    List<NumberInput> rivals = QuoteInputs.ofRivals(own.settings());
                    forms.forEach(
                            (quote, form) -> Widgets.show(form, rivals.stream().anyMatch(quote::equals)));
                },
                own.scenario());
    }
}
