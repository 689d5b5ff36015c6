package org.kisiwa.ui.technology;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kisiwa.chart.Palette;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.form.SizeMode;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The equipment on offer, and its prices. */
public final class TechnologyPage {
    private TechnologyPage() {}

    public static Node create(WindowServices services) {
        CatalogueMenu catalogue = new CatalogueMenu(services);
        Function<Component, Node> card = part -> card(services, catalogue, part);
        Form rules = Form.of(services.workbench(), Inputs.in(InputSection.OPERATION));
        HBox columns = Widgets.columns(
                Widgets.column(Components.SOURCES.stream().map(card).toArray(Node[]::new)),
                Widgets.column(card.apply(Components.STORAGE), card.apply(Components.CONVERTER)),
                Widgets.column(
                        card.apply(Components.GENERATOR), new Card(Words.say("technologyPage.operation"), rules)));
        return Widgets.page(Widgets.paragraph(Words.say("technologyPage.defaults"), "muted"), columns);
    }

    private static Node card(WindowServices services, CatalogueMenu catalogue, Component part) {
        Form form =
                Form.of(services.workbench(), part.equipmentInputs(), (rows, input) -> addRow(services, rows, input));
        Card card = new Card(Words.of(part), form).withColor(Palette.of(part)).withTools(catalogue.button(part));
        return part.sizes().isEmpty() ? card : card.withTools(SizeMode.control(services.workbench(), part.size()));
    }

    /** A few inputs have an editor of their own. */
    private static void addRow(WindowServices services, Form form, Input<?> input) {
        if (input.equals(Equipment.WIND.powerCurve)) {
            form.add(input, DataSheets.powerCurveButton(services));
        } else if (input.equals(Equipment.GENERATOR.fuelPrice)) {
            FuelPriceRow.addTo(form, services.workbench(), services.prefs());
        } else {
            form.add(List.of(input));
        }
        if (input.equals(Equipment.GENERATOR.price())) {
            Button edit = Widgets.compactButton(
                    Words.say("technologyPage.fuelCurve.button"), Feather.EDIT_2, () -> DataSheets.fuelCurve(services));
            Node row = Form.row(
                    Words.say("technologyPage.fuelCurve.label"), Words.say("technologyPage.fuelCurve.help"), edit);
            form.getChildren().add(row);
        }
    }
}
