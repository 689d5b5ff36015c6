package org.kisiwa.ui.finance;

import javafx.scene.Node;
import org.kisiwa.chart.DesignCharts;
import org.kisiwa.input.InputSection;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.text.Numbers;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.study.FigureRow;
import org.kisiwa.ui.text.Words;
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
                        Words.say("financePage.realRate"),
                        analysis -> Numbers.percent(
                                        analysis.result().costs().finance().realRate()) + "%")
                .add(
                        "crf",
                        Words.say("financePage.recoveryFactor"),
                        analysis -> Numbers.readable(
                                1 / analysis.result().costs().finance().annuity()));
        return Widgets.page(Widgets.grow(Widgets.sideBySide(
                380,
                Widgets.column(
                        new Card(
                                Words.say("financePage.money"),
                                Form.of(workbench, Inputs.in(InputSection.FINANCE)),
                                derived),
                        new Card(Words.say("financePage.grid"), Form.of(workbench, Inputs.in(InputSection.GRID))),
                        Widgets.paragraph(Words.say("financePage.defaults"), "small", "muted")),
                Widgets.column(
                        Widgets.grow(ChartCard.of(
                                services,
                                Words.say("financePage.cashFlow"),
                                CHART_HEIGHT,
                                analysis -> DesignCharts.cashFlow(analysis.result()))),
                        Widgets.grow(ChartCard.of(
                                services,
                                Words.say("financePage.breakEven"),
                                CHART_HEIGHT,
                                analysis -> DesignCharts.breakEven(analysis.result())))))));
    }
}
