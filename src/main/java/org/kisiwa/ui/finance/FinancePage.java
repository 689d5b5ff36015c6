package org.kisiwa.ui.finance;

import javafx.scene.Node;
import org.kisiwa.chart.DesignCharts;
import org.kisiwa.model.FinanceInputs;
import org.kisiwa.text.Numbers;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.FigureRow;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Widgets;

/** Money over time, and the grid as an alternative. */
public final class FinancePage {
    private static final double CHART_HEIGHT = 260;

    private FinancePage() {}

    public static Node create(WindowServices services) {
        Workbench workbench = services.workbench();
        FigureRow derived = new FigureRow(workbench)
                .add(
                        "real-rate",
                        "Real discount rate",
                        analysis -> Numbers.percent(
                                        analysis.result().costs().finance().realRate()) + "%")
                .add(
                        "crf",
                        "Capital recovery factor",
                        analysis -> Numbers.readable(
                                1 / analysis.result().costs().finance().annuity()));
        return Widgets.page(Widgets.grow(Widgets.sideBySide(
                380,
                Widgets.column(
                        new Card("Money", Form.of(workbench, FinanceInputs.MONEY), derived),
                        new Card("The grid as an alternative", Form.of(workbench, FinanceInputs.GRID_ALTERNATIVE)),
                        Widgets.paragraph("Defaults are the paper's, for Kenya in 2019 US dollars.", "small", "muted")),
                Widgets.column(
                        Widgets.grow(ChartCard.of(
                                services,
                                "Cash flow",
                                CHART_HEIGHT,
                                analysis -> DesignCharts.cashFlow(analysis.result()))),
                        Widgets.grow(ChartCard.of(
                                services,
                                "Break-even distance",
                                CHART_HEIGHT,
                                analysis -> DesignCharts.breakEven(analysis.result())))))));
    }
}
