package org.kisiwa.ui.technology;

import java.util.List;
import javafx.scene.Node;
import org.kisiwa.chart.Palette;
import org.kisiwa.model.BatteryInputs;
import org.kisiwa.model.ConverterInputs;
import org.kisiwa.model.GeneratorInputs;
import org.kisiwa.model.PvInputs;
import org.kisiwa.model.Size;
import org.kisiwa.model.WindInputs;
import org.kisiwa.ui.controls.Card;
import org.kisiwa.ui.controls.Desk;
import org.kisiwa.ui.controls.Form;
import org.kisiwa.ui.controls.Live;
import org.kisiwa.ui.controls.SizeMode;
import org.kisiwa.ui.controls.Widgets;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.state.Workbench;

/** The equipment on offer, and its prices. */
public final class TechnologyPage {
    private TechnologyPage() {}

    public static Node create(Desk desk) {
        Workbench workbench = desk.workbench();
        Form generator = new Form(workbench).add(List.of(GeneratorInputs.TYPE, GeneratorInputs.RATED_KW));
        FuelPriceRow.addTo(generator, workbench, desk.prefs());
        generator
                .add(List.of(GeneratorInputs.CAPITAL_PER_KW))
                .fold(
                        "More",
                        GeneratorInputs.ALL.stream()
                                .filter(input -> !input.info().common())
                                .toList());
        return Widgets.page(
                Widgets.paragraph(
                        "Default prices are those of the paper that Kisiwa follows, in 2019 US dollars. Replace them with quotes. Point at a name for help.",
                        "muted"),
                Widgets.columns(
                        Widgets.column(
                                part(workbench, Size.PV, Form.of(workbench, PvInputs.ALL)),
                                part(workbench, Size.WIND, Form.of(workbench, WindInputs.ALL))),
                        Widgets.column(
                                part(workbench, Size.BATTERY, Form.of(workbench, BatteryInputs.ALL)),
                                new Card("Converter", Form.of(workbench, ConverterInputs.ALL))
                                        .withColor(Palette.CONVERTER)),
                        Widgets.column(part(workbench, Size.GENERATOR, generator))));
    }

    private static Node part(Editor editor, Size size, Form form) {
        Live.watch(
                form,
                () -> form.setOpacity(SizeMode.of(size, editor.settings()) == SizeMode.OFF ? 0.55 : 1),
                editor.scenario());
        return new Card(size.part().label(), form)
                .withColor(Palette.of(size.part()))
                .withTools(SizeMode.control(editor, size));
    }
}
