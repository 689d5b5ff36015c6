package org.kisiwa.ui.technology;

import java.util.List;
import java.util.function.BiFunction;
import javafx.scene.Node;
import org.kisiwa.chart.Palette;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.ConverterInputs;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.OperationInputs;
import org.kisiwa.model.Part;
import org.kisiwa.model.PvInputs;
import org.kisiwa.model.Size;
import org.kisiwa.model.WindInputs;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.form.SizeMode;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The equipment on offer, and its prices. */
public final class TechnologyPage {
    private TechnologyPage() {}

    public static Node create(WindowServices services) {
        Workbench workbench = services.workbench();
        CatalogueMenu catalogue = new CatalogueMenu(services);
        Form wind = new Form(workbench)
                .add(List.of(WindInputs.COUNT, WindInputs.UNIT_KW, WindInputs.CAPITAL_PER_KW, WindInputs.HUB_HEIGHT_M))
                .add(WindInputs.POWER_CURVE, DataSheets.powerCurveButton(services))
                .foldRest(WindInputs.ALL);
        Form generator = new Form(workbench).add(List.of(GeneratorInputs.TYPE, GeneratorInputs.RATED_KW));
        FuelPriceRow.addTo(generator, workbench, services.prefs());
        generator
                .add(List.of(GeneratorInputs.CAPITAL_PER_KW))
                .getChildren()
                .add(Form.row(
                        Words.say("technologyPage.fuelCurve.label"),
                        Words.say("technologyPage.fuelCurve.help"),
                        Widgets.button(
                                Words.say("technologyPage.fuelCurve.button"),
                                Feather.EDIT_2,
                                () -> DataSheets.fuelCurve(services),
                                "compact")));
        generator.foldRest(GeneratorInputs.ALL);
        BiFunction<Size, Form, Node> card = (size, form) -> new Card(Words.of(size.part()), form)
                .withColor(Palette.of(size.part()))
                .withTools(catalogue.button(size.part()), SizeMode.control(workbench, size));
        return Widgets.page(
                Widgets.paragraph(Words.say("technologyPage.defaults"), "muted"),
                Widgets.columns(
                        Widgets.column(
                                card.apply(Size.PV, Form.of(workbench, PvInputs.ALL)), card.apply(Size.WIND, wind)),
                        Widgets.column(
                                card.apply(Size.BATTERY, Form.of(workbench, BatteryInputs.ALL)),
                                new Card(Words.say("technologyPage.converter"), Form.of(workbench, ConverterInputs.ALL))
                                        .withColor(Palette.CONVERTER)
                                        .withTools(catalogue.button(Part.CONVERTER))),
                        Widgets.column(
                                card.apply(Size.GENERATOR, generator),
                                new Card(
                                        Words.say("technologyPage.operation"),
                                        Form.of(workbench, OperationInputs.ALL)))));
    }
}
