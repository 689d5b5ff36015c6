package org.kisiwa.ui.load;

import javafx.scene.Node;
import org.kisiwa.resource.Loads;
import org.kisiwa.text.Numbers;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.state.Editor;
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
            return () -> editor.edit("Scale the load", scenario -> Loads.withDailyKwh(scenario, kwh));
        }));
        field.setUnit("kWh/day");
        Live.watch(
                field,
                () -> field.display(Numbers.exact(
                        Numbers.significant(Loads.dailyKwh(editor.scenario().getValue()), 5))),
                editor.scenario());
        return Form.row("Energy", "Scales the whole load to this mean energy, keeping its shape.", field);
    }
}
