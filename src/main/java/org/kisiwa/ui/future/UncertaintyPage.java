package org.kisiwa.ui.future;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.FutureCharts;
import org.kisiwa.model.Scenario;
import org.kisiwa.model.UncertaintyInputs;
import org.kisiwa.study.Study;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.ui.controls.Banner;
import org.kisiwa.ui.controls.Card;
import org.kisiwa.ui.controls.ChartCard;
import org.kisiwa.ui.controls.Desk;
import org.kisiwa.ui.controls.EmptyState;
import org.kisiwa.ui.controls.Form;
import org.kisiwa.ui.controls.Live;
import org.kisiwa.ui.controls.PinButton;
import org.kisiwa.ui.controls.Table;
import org.kisiwa.ui.controls.Widgets;
import org.kisiwa.ui.state.Workbench;
import org.kordamp.ikonli.feather.Feather;

/** The selected design and the pinned ones in many possible futures. */
public final class UncertaintyPage {
    private record Shown(Uncertainty study, Optional<Study> pins) {}

    private UncertaintyPage() {}

    public static Node create(Desk desk) {
        Workbench workbench = desk.workbench();
        SimpleObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());
        Button run = Widgets.named(
                "run-uncertainty",
                Widgets.button(
                        "Draw the futures",
                        Feather.PLAY,
                        () -> {
                            Scenario basis = workbench.scenario().getValue();
                            Optional<Study> pins = workbench.project().get().study(Study.Kind.PINNED);
                            desk.background()
                                    .start(
                                            "Uncertainty",
                                            lab -> Uncertainty.run(basis, pins, lab),
                                            study -> {},
                                            study -> shown.set(Optional.of(new Shown(study, pins))));
                        },
                        "accent"));
        run.disableProperty().bind(desk.background().busy());
        Label summary = Widgets.named("uncertainty-summary", Widgets.paragraph(""));
        Table<List<Object>> table = new Table<>(8);
        ChartCard cost = new ChartCard(desk, "", 290);
        ChartCard unmet = new ChartCard(desk, "", 290);
        Banner stale = Widgets.named("uncertainty-notice", new Banner(Banner.Tone.WARNING));
        VBox results = Widgets.column(
                stale,
                new Card(
                                "What to expect",
                                summary,
                                table,
                                Widgets.paragraph(
                                        "One future in ten lies below P10, half below P50, and nine in ten below P90. Where every year is simulated, unmet load is the worst year's.",
                                        "small",
                                        "muted"))
                        .withTools(table.copyButton()),
                Widgets.columns(cost, unmet));
        EmptyState empty = Widgets.grow(new EmptyState(Feather.UMBRELLA));
        empty.say(
                "What if the load survey, the weather and the prices are all a little wrong? Draw many futures to see the range of cost and reliability, for this design and any that you have pinned.");
        Node page = Widgets.page(Widgets.sideBySide(
                320,
                Widgets.column(new Card(
                        "How far things may be wrong",
                        Form.of(workbench, UncertaintyInputs.ALL),
                        Widgets.paragraph(
                                "Spreads are standard deviations. The defaults are our assumptions.", "small", "muted"),
                        Widgets.row(run, new PinButton(workbench)))),
                Widgets.column(empty, results)));
        Live.watch(
                page,
                () -> {
                    Widgets.show(results, shown.get().isPresent());
                    Widgets.show(empty, shown.get().isEmpty());
                    shown.get().map(Shown::study).ifPresent(study -> {
                        summary.setText(study.describe());
                        table.display(
                                Table.columnsOf(study.table(), -1),
                                study.table().rows());
                        cost.pane().show(() -> FutureCharts.costChances(study));
                        unmet.pane().show(() -> FutureCharts.unmetChances(study));
                    });
                },
                shown);
        Live.watch(
                page,
                () -> stale.say(shown.get()
                        .filter(last -> !last.study()
                                        .basis()
                                        .equals(workbench.scenario().getValue())
                                || !last.pins().equals(workbench.project().get().study(Study.Kind.PINNED)))
                        .map(last ->
                                "Out of date: the inputs or the pins have changed since this was run. Run it again.")
                        .orElse("")),
                shown,
                workbench.scenario(),
                workbench.project());
        return page;
    }
}
