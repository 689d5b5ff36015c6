package org.kisiwa.ui.business;

import java.util.List;
import java.util.Optional;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.business.Answer;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.chart.BusinessCharts;
import org.kisiwa.result.Analysis;
import org.kisiwa.text.Text;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.FigureRow;
import org.kisiwa.ui.study.WarningList;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** The business case at a glance: four figures, what a lender would object to, and where the money goes. */
final class Overview {
    private static final List<BusinessFigure> FIGURES = List.of(
            BusinessFigure.INVESTMENT, BusinessFigure.EQUITY, BusinessFigure.EQUITY_IRR, BusinessFigure.MIN_DSCR);

    private Overview() {}

    static Region create(WindowServices services) {
        Workbench workbench = services.workbench();
        FigureRow figures = new FigureRow(workbench);
        FIGURES.forEach(figure -> figures.add(
                "business-" + figure.key(),
                Words.of(figure),
                analysis -> caption(figure, BusinessCase.of(analysis)),
                analysis -> Words.of(figure.format(BusinessCase.of(analysis)))));
        VBox warnings = Widgets.named("business-warnings", new VBox(4));
        Widgets.paleWhile(workbench.liveResult().late(), warnings);
        ChartCard money =
                ChartCard.of(services, "", 190, analysis -> BusinessCharts.moneyPerKwh(BusinessCase.of(analysis)));
        ChartCard cash = ChartCard.following(
                services,
                Words.say("chart.cashToOwners"),
                210,
                (pane, analysis) -> pane.show(
                        Optional.of(BusinessCase.of(analysis)).filter(BusinessCase::hasTariff),
                        BusinessCharts::cashToOwners,
                        Words.say("businessPage.balance.noTariff")));
        ChartCard cover = ChartCard.following(
                services,
                Words.say("chart.dscr"),
                210,
                (pane, analysis) -> pane.show(withLoan(analysis), BusinessCharts::dscr, ""));
        Live.on(warnings, workbench.analysis()).watch(() -> {
            Optional<Analysis> analysis = workbench.latestAnalysis();
            warnings.getChildren()
                    .setAll(WarningList.lines(
                            analysis.map(found -> BusinessCase.of(found).warnings())
                                    .orElse(List.of())));
            Widgets.show(warnings, !warnings.getChildren().isEmpty());
            Widgets.show(cover, analysis.flatMap(Overview::withLoan).isPresent());
        });
        return Widgets.column(
                Widgets.styled(new VBox(figures, warnings), "panel"),
                money,
                Widgets.grow(Widgets.columns(cash, cover)));
    }

    private static Optional<BusinessCase> withLoan(Analysis analysis) {
        return Optional.of(BusinessCase.of(analysis))
                .filter(business -> Double.isFinite(business.statement().minDscr()));
    }

    private static String caption(BusinessFigure figure, BusinessCase business) {
        Answer answer = figure.answer(business);
        return answer.exists() && figure.unit().isMoney()
                ? Words.of(figure)
                : Words.of(Text.join("\n", List.of(figure, answer.remark())));
    }
}
