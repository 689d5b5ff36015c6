package org.kisiwa.ui.technology;

import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.kisiwa.equipment.generator.BackupGenerator;
import org.kisiwa.input.NumberInput;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.form.InputControls;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.state.Prefs;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Segments;
import org.kisiwa.ui.widget.Widgets;

/** The fuel price, shown per litre or per US gallon. It is stored per litre either way. */
public final class FuelPriceRow {
    private static final Unit PER_GALLON = new Unit("$/US gal", BackupGenerator.LITRES_PER_US_GALLON);
    private static final String PREFERENCE = "fuel.perGallon";

    private FuelPriceRow() {}

    public static void addTo(Form form, Editor editor, Prefs prefs, BackupGenerator generator) {
        NumberInput price = generator.fuelPrice;
        SimpleObjectProperty<Unit> unit = new SimpleObjectProperty<>(price.unit());
        SimpleBooleanProperty gallons = new SimpleBooleanProperty(prefs.flag(PREFERENCE));
        String litre = Words.say("technologyPage.fuelPrice.litre");
        Segments<Boolean> choice = Segments.ofTwo(litre, Words.say("technologyPage.fuelPrice.gallon"), gallon -> {
            prefs.put(PREFERENCE, gallon);
            gallons.set(gallon);
        });
        // The unit may have been chosen on another generator's card while this one was off screen.
        choice.sceneProperty().addListener((property, before, now) -> gallons.set(prefs.flag(PREFERENCE)));
        Live.on(choice, editor.scenario(), gallons).watch(() -> {
            boolean liquid = editor.settings().get(generator.type) == GeneratorType.DIESEL;
            choice.display(gallons.get());
            Widgets.show(choice, liquid);
            unit.set(liquid && gallons.get() ? PER_GALLON : price.unit());
        });
        form.add(price, InputControls.number(editor, price, unit), choice);
    }
}
