package org.kisiwa.ui.load;

import javafx.scene.Node;
import org.kisiwa.resource.Loads;
import org.kisiwa.text.Numbers;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;

/** The field that scales the load to so many kWh a day. */
public final class DailyEnergyField {
    private DailyEnergyField() {}

    public static Node row(Editor editor) {
        ValueField field = Widgets.named("daily-kwh", new ValueField(text -> {
            double kwh = Notation.number(text);
            editor.tried(scenario -> Loads.withDailyKwh(scenario, kwh));
            return () -> editor.edit(Words.say("loadPage.edit.scale"), scenario -> Loads.withDailyKwh(scenario, kwh));
        }));
        field.setUnit(Words.say("loadPage.energy.unit"));
        Live.on(field, editor.scenario())
                .watch(() -> field.display(
                        Words.digits(Numbers.exact(Numbers.significant(Loads.dailyKwh(editor.shownScenario()), 5)))));
        return Form.row(Words.say("loadPage.energy.label"), Words.say("loadPage.energy.help"), field);
    }
}
