package org.kisiwa.ui.future;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.FutureCharts;
import org.kisiwa.input.InputSection;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Study;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.JobButton;
import org.kisiwa.ui.study.OnDemand;
import org.kisiwa.ui.study.PinButton;
import org.kisiwa.ui.study.WarningList;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.EmptyState;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The selected design and the pinned ones in many possible futures. */
public final class UncertaintyPage {
    private UncertaintyPage() {}

    public static Node create(WindowServices services) {
        Workbench workbench = services.workbench();
        OnDemand<Uncertainty> futures =
                new OnDemand<>(services, "uncertainty-notice", List.of(workbench.scenario(), workbench.project()));
        Button run = JobButton.of(
                services,
                "run-uncertainty",
                Words.say("uncertaintyPage.run"),
                () -> draw(futures, workbench),
                "accent");
        Label summary = Widgets.named("uncertainty-summary", Widgets.paragraph(""));
        VBox warnings = new VBox(4);
        Table<List<Object>> table = new Table<>(8);
        ChartCard cost = new ChartCard(services, "", 290);
        ChartCard unmet = new ChartCard(services, "", 290);
        VBox results = Widgets.column(
                new Card(
                                Words.say("uncertaintyPage.results.title"),
                                summary,
                                table,
                                warnings,
                                Widgets.paragraph(Words.say("uncertaintyPage.results.note"), "small", "muted"))
                        .withTools(table.copyButton()),
                Widgets.columns(cost, unmet));
        EmptyState empty = Widgets.grow(new EmptyState(Feather.UMBRELLA));
        empty.say(Words.say("uncertaintyPage.empty"));
        futures.show(empty, results, study -> {
            summary.setText(Words.of(study.describe()));
            warnings.getChildren()
                    .setAll(study.warnings().stream().map(WarningList::line).toList());
            table.display(Table.columnsOf(study.table(), -1), study.table().rows());
            cost.pane().show(() -> FutureCharts.costChances(study));
            unmet.pane().show(() -> FutureCharts.unmetChances(study));
        });
        return Widgets.page(Widgets.sideBySide(
                320,
                Widgets.column(new Card(
                        Words.say("uncertaintyPage.spreads.title"),
                        Form.of(workbench, Inputs.in(InputSection.UNCERTAINTY)),
                        Widgets.paragraph(Words.say("uncertaintyPage.spreads.note"), "small", "muted"),
                        Widgets.row(run, new PinButton(workbench)))),
                Widgets.column(futures.notice(), empty, results)));
    }

    private static void draw(OnDemand<Uncertainty> futures, Workbench workbench) {
        Supplier<Optional<Study>> pinsNow = () -> workbench.project().get().study(Study.Kind.PINNED);
        Scenario basis = workbench.scenario().getValue();
        Optional<Study> pins = pinsNow.get();
        futures.run(
                Words.say("uncertaintyPage.job"),
                () -> basis.equals(workbench.scenario().getValue()) && pins.equals(pinsNow.get()),
                context -> Uncertainty.run(basis, pins, context));
    }
}
