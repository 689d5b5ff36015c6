package org.kisiwa.ui.future;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.FutureCharts;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.UncertaintyInputs;
import org.kisiwa.study.DemandCases;
import org.kisiwa.study.DemandFigure;
import org.kisiwa.study.StudyContext;
import org.kisiwa.text.Text;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.JobButton;
import org.kisiwa.ui.study.OnDemand;
import org.kisiwa.ui.study.RunWhenOpened;
import org.kisiwa.ui.study.WarningList;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.EmptyState;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** What happens to the tariff and the return if demand is half or double, for one stage and for two. */
final class DemandView {
    private static final double CHART_HEIGHT = 215;

    private DemandView() {}

    static Region create(WindowServices services) {
        Workbench workbench = services.workbench();
        OnDemand<DemandCases> cases = new OnDemand<>(services, "demand-notice", List.of(workbench.scenario()));
        String job = Words.say("demand.title");
        Button run = JobButton.of(
                services,
                "run-demand",
                Words.say("uncertaintyPage.demand.run"),
                () -> cases.run(job, stillHolds(workbench), work(workbench)),
                "accent");
        RunWhenOpened opening = new RunWhenOpened(
                services, cases::subject, () -> cases.task(job, stillHolds(workbench), work(workbench)));
        Label summary = Widgets.named("demand-summary", Widgets.paragraph(""));
        Label notes = Widgets.note("");
        VBox warnings = new VBox(4);
        Table<List<Object>> table = new Table<>("demand-cases", 6);
        ChartCard tariff = new ChartCard(services, "", CHART_HEIGHT);
        ChartCard gain = new ChartCard(services, "", CHART_HEIGHT);
        VBox results = Widgets.column(
                new Card(job, summary, table, warnings).withTools(table.copyButton()), Widgets.columns(tariff, gain));
        EmptyState empty = Widgets.grow(
                new EmptyState(Feather.USERS, Words.say("uncertaintyPage.demand.empty"), opening.progress()));
        cases.show(empty, results, study -> {
            summary.setText(Words.of(study.describe(true)));
            Table.display(table, study.table(true));
            warnings.getChildren().setAll(WarningList.lines(study.warnings()));
            Widgets.show(warnings, !study.warnings().isEmpty());
            notes.setText(Words.of(Text.join("\n\n", study.notes(true))));
            tariff.pane().show(() -> FutureCharts.byDemand(study, DemandFigure.TARIFF_NEEDED));
            gain.pane().show(() -> FutureCharts.byDemand(study, DemandFigure.EQUITY_NPV));
        });

        workbench.onOpening(() -> notes.setText(""));
        Form terms = Form.of(
                workbench,
                List.of(
                        BusinessInputs.TARIFF_PER_KWH,
                        FundingInputs.TARGET_RETURN,
                        LifetimeInputs.LOAD_GROWTH,
                        UncertaintyInputs.SECOND_STAGE_YEAR));
        Card side = new Card(Words.say("uncertaintyPage.demand.terms"), terms, Widgets.row(run), notes);
        Region view = Widgets.sideBySide(
                UncertaintyPage.SIDE_WIDTH, Widgets.column(side), Widgets.column(cases.notice(), empty, results));
        opening.watch(view);
        return view;
    }

    private static Function<StudyContext, DemandCases> work(Workbench workbench) {
        Scenario basis = workbench.shownScenario();
        return context -> DemandCases.run(basis, context);
    }

    private static BooleanSupplier stillHolds(Workbench workbench) {
        Scenario basis = workbench.shownScenario();
        return () -> basis.equals(workbench.shownScenario());
    }
}
