package org.kisiwa.ui.finance;

import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.DesignCharts;
import org.kisiwa.input.InputSection;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.text.Amount;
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
        Function<Analysis, String> realRate = analysis ->
                Words.of(Amount.percent(analysis.result().costs().finance().realRate()));
        Function<Analysis, String> recoveryFactor = analysis ->
                Words.of(Amount.of(1 / analysis.result().costs().finance().annuity()));
        FigureRow derived = new FigureRow(workbench)
                .add("real-rate", Words.say("financePage.realRate"), realRate)
                .add("crf", Words.say("financePage.recoveryFactor"), recoveryFactor);
        VBox inputs = Widgets.column(
                new Card(Words.say("financePage.money"), Form.of(workbench, Inputs.in(InputSection.FINANCE)), derived)
                        .withTools(Widgets.named(
                                "convert",
                                Widgets.compactButton(
                                        Words.say("financePage.convert.open"), () -> CurrencyDialog.show(services)))),
                new Card(Words.say("financePage.grid"), Form.of(workbench, Inputs.in(InputSection.GRID))),
                Widgets.note(Words.say("financePage.defaults")));
        ChartCard cashFlow =
                ChartCard.ofResult(services, Words.say("financePage.cashFlow"), CHART_HEIGHT, DesignCharts::cashFlow);
        ChartCard breakEven =
                ChartCard.ofResult(services, Words.say("financePage.breakEven"), CHART_HEIGHT, DesignCharts::breakEven);
        VBox charts = Widgets.column(Widgets.grow(cashFlow), Widgets.grow(breakEven));
        return Widgets.page(Widgets.grow(Widgets.sideBySide(380, inputs, charts)));
    }
}
