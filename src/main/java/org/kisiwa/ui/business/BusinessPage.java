package org.kisiwa.ui.business;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.chart.BusinessCharts;
import org.kisiwa.chart.DesignCharts;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.input.Unit;
import org.kisiwa.report.CashFlowTable;
import org.kisiwa.result.Analysis;
import org.kisiwa.text.DataTable;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.chart.ChartPane;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.Widgets;

/** What the shown design earns, and what it saves against a generator alone and the grid. */
public final class BusinessPage {
    private static final double CHART_HEIGHT = 250;

    private BusinessPage() {}

    public static Node create(WindowServices services) {
        Workbench workbench = services.workbench();
        Table<BusinessFigure> figures = new Table<>("business-figures", BusinessFigure.values().length);
        Table<List<Object>> years = new Table<>("cash-flow", 26);
        Widgets.paleWhile(workbench.liveResult().late(), figures, years);
        Card yearsCard = years.inCard(Words.say("businessPage.cashFlow"));
        Card income = new Card(
                Words.say("businessPage.income"),
                Form.of(
                        workbench,
                        BusinessInputs.ALL.stream()
                                .filter(input -> !input.equals(BusinessInputs.CLASSES))
                                .toList()));
        ChartCard balance =
                ChartCard.following(services, Words.say("businessPage.balance.title"), 210, BusinessPage::balance);
        ChartCard generator = ChartCard.of(
                services,
                Words.say("businessPage.againstGenerator"),
                CHART_HEIGHT,
                analysis -> BusinessCharts.runningTotals(BusinessCase.of(analysis)));
        ChartCard grid = ChartCard.ofResult(
                services, Words.say("businessPage.againstGrid"), CHART_HEIGHT, DesignCharts::breakEven);
        ChartCard costs = ChartCard.ofResult(
                services, Words.say("businessPage.costsByPart"), CHART_HEIGHT, DesignCharts::cashFlow);
        VBox side = Widgets.column(income, Widgets.grow(balance));
        HBox top = Widgets.sideBySide(380, side, figures.inCard(Words.say("businessPage.figures")));
        Node page = Widgets.page(top, Widgets.columns(generator, grid), costs, yearsCard);
        Live.on(page, workbench.analysis()).watch(() -> {
            if (workbench.latestAnalysis().isEmpty()) {
                figures.getItems().clear();
                years.getItems().clear();
                return;
            }
            BusinessCase business = BusinessCase.of(workbench.latestAnalysis().orElseThrow());
            figures.display(columns(business), List.of(BusinessFigure.values()));
            DataTable table = CashFlowTable.forReading(business);
            years.display(Table.columnsOf(table, 0), table.rows());
            String currency = Unit.MONEY.symbol(business.result().settings());
            yearsCard.setTitle(Words.say("businessPage.cashFlowIn", currency));
        });
        return page;
    }

    private static List<Table.Column<BusinessFigure>> columns(BusinessCase business) {
        return List.of(
                Table.Column.text(Words.say("businessPage.column.figure"), 2.3, Words::of),
                Table.Column.number(
                        Words.say("businessPage.column.value"),
                        figure -> figure.unit().scale() * figure.of(business),
                        figure -> Words.of(figure.format(business))),
                Table.Column.text(
                        Words.say("businessPage.column.basis"), 2.8, figure -> Words.of(figure.remark(business))));
    }

    private static void balance(ChartPane pane, Analysis analysis) {
        BusinessCase business = BusinessCase.of(analysis);
        if (business.hasTariff()) {
            pane.show(() -> BusinessCharts.balance(business));
        } else {
            pane.showNothing(Words.say("businessPage.balance.noTariff"));
        }
    }
}
