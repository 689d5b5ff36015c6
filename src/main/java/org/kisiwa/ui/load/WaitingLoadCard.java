package org.kisiwa.ui.load;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.study.WaitingValue;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.BackgroundResult;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The load that can wait, and what it earns. It takes no room until there is one, or the user asks for one. */
final class WaitingLoadCard {
    private static final double FORM_WIDTH = 370;
    private static final List<Metric> COMPARED = List.of(Metric.DUMPED_KWH, Metric.UNMET_KWH, Metric.TAC);

    private final Workbench workbench;
    private final BackgroundResult<WaitingValue> value;
    private final SimpleBooleanProperty asked = new SimpleBooleanProperty();
    private final Button opener = Widgets.named(
            "add-waiting-load",
            Widgets.button(Words.say("loadPage.waiting.add"), Feather.PLUS, this::open, "flat", "compact"));
    private final Label verdict = Widgets.named("waiting-verdict", Widgets.paragraph(""));
    private final GridPane table = Widgets.named("waiting-cases", new GridPane());
    private final HBox view;

    WaitingLoadCard(WindowServices services) {
        workbench = services.workbench();
        value = workbench.newResult(services.background().slowLatest());
        Button remove = Widgets.iconButton(Feather.X, Words.say("loadPage.waiting.remove"), this::remove);
        Card inputs = new Card(
                        Words.of(InputSection.DEFERRABLE),
                        Form.of(workbench, DeferrableInputs.ALL),
                        Widgets.note(Words.say("loadPage.waiting.note")))
                .withTools(Widgets.named("remove-waiting-load", remove));
        table.setHgap(28);
        table.setVgap(3);
        Widgets.paleWhile(value.late(), verdict, table);
        view = Widgets.named(
                "waiting-load",
                Widgets.sideBySide(FORM_WIDTH, inputs, new Card(Words.say("loadPage.waiting.earns"), verdict, table)));
        workbench.onOpening(() -> asked.set(false));
        Live.on(view, workbench.scenario(), asked).watch(this::showOrHide);
        Live.on(view, workbench.analysis())
                .watch(() -> value.requestFor(
                        workbench.latestAnalysis().filter(analysis -> DeferrableInputs.isPresent(analysis.settings())),
                        analysis -> () -> WaitingValue.of(analysis)));
        Live.on(view, value.value(), value.problem(), workbench.scenario()).watch(this::display);
    }

    Node view() {
        return view;
    }

    /** The button that brings the card into sight, and is hidden while it is. */
    Node opener() {
        return opener;
    }

    private void showOrHide() {
        boolean shown = asked.get() || DeferrableInputs.isPresent(workbench.settings());
        Widgets.show(view, shown);
        Widgets.show(opener, !shown);
    }

    /** The button goes away, and the focus must not fall on the village's own load. */
    private void open() {
        asked.set(true);
        Widgets.focusFirstField(view);
    }

    private void display() {
        Optional<WaitingValue> found = value.value().get();
        String otherwise = DeferrableInputs.isPresent(workbench.settings())
                ? value.problem().get()
                : Words.say("loadPage.waiting.empty");
        verdict.setText(found.map(WaitingLoadCard::describe).orElse(otherwise));
        table.getChildren().clear();
        found.ifPresent(this::fillTable);
    }

    private static String describe(WaitingValue found) {
        Settings settings = found.waiting().settings();
        DoubleFunction<Text> money = sum -> Unit.MONEY.format(Numbers.significant(sum, 3), settings);
        double cost = found.addedCost();
        return Words.of(Text.sentences(
                Message.of("loadPage.waiting.share", Amount.percent(found.spareShare())),
                Message.of(
                        cost >= 0 ? "loadPage.waiting.cost" : "loadPage.waiting.saving", money.apply(Math.abs(cost))),
                Double.isNaN(found.revenue())
                        ? Message.of("loadPage.waiting.noTariff")
                        : Message.of("loadPage.waiting.revenue", money.apply(found.revenue()))));
    }

    private void fillTable(WaitingValue found) {
        List<Result> cases = List.of(found.without(), found.ordinary(), found.waiting());
        table.addColumn(
                0,
                Widgets.hint(Words.say("loadPage.waiting.samePlant")),
                new Label(Words.say("loadPage.waiting.without")),
                new Label(Words.say("loadPage.waiting.ordinary")),
                Widgets.label(Words.say("loadPage.waiting.waiting"), "strong"));
        // A plant that fails its customers looks cheap, so unmet load is shown wherever there is any.
        List<Metric> figures = COMPARED.stream()
                .filter(figure -> figure != Metric.UNMET_KWH || cases.stream().anyMatch(each -> figure.of(each) >= 0.5))
                .toList();
        for (Metric figure : figures) {
            int column = 1 + figures.indexOf(figure);
            Stream<Label> numbers = cases.stream().map(each -> new Label(Words.of(figure.format(each))));
            table.addColumn(
                    column,
                    Stream.concat(Stream.of(Widgets.hint(Words.of(figure.label()))), numbers)
                            .toArray(Node[]::new));
        }
        table.getChildren()
                .forEach(cell ->
                        GridPane.setHalignment(cell, GridPane.getColumnIndex(cell) == 0 ? HPos.LEFT : HPos.RIGHT));
    }

    private void remove() {
        asked.set(false);
        workbench.editSettings(
                Words.say("loadPage.waiting.remove"),
                settings -> DeferrableInputs.ALL.stream().reduce(settings, Settings::reset, (one, other) -> other));
    }
}
