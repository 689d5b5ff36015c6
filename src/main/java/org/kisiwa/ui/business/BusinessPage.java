package org.kisiwa.ui.business;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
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
        Table<BusinessFigure> figures =
                Widgets.named("business-figures", new Table<BusinessFigure>(BusinessFigure.values().length));
        Table<List<Object>> years = Widgets.named("cash-flow", new Table<List<Object>>(26));
        Stream.of(figures, years)
                .forEach(table -> Widgets.paleWhile(workbench.liveResult().late(), table));
        Card yearsCard = new Card(Words.say("businessPage.cashFlow"), years).withTools(years.copyButton());
        Node page = Widgets.page(
                Widgets.sideBySide(
                        380,
                        Widgets.column(
                                new Card(Words.say("businessPage.income"), Form.of(workbench, BusinessInputs.ALL)),
                                Widgets.grow(ChartCard.following(
                                        services,
                                        Words.say("businessPage.balance.title"),
                                        210,
                                        BusinessPage::balance))),
                        new Card(Words.say("businessPage.figures"), figures).withTools(figures.copyButton())),
                Widgets.columns(
                        ChartCard.of(
                                services,
                                Words.say("businessPage.againstGenerator"),
                                CHART_HEIGHT,
                                analysis -> BusinessCharts.runningTotals(BusinessCase.of(analysis))),
                        ChartCard.of(
                                services,
                                Words.say("businessPage.againstGrid"),
                                CHART_HEIGHT,
                                analysis -> DesignCharts.breakEven(analysis.result()))),
                ChartCard.of(
                        services,
                        Words.say("businessPage.costsByPart"),
                        CHART_HEIGHT,
                        analysis -> DesignCharts.cashFlow(analysis.result())),
                yearsCard);
        Live.watch(
                page,
                () -> workbench
                        .analysis()
                        .getValue()
                        .map(BusinessCase::of)
                        .ifPresentOrElse(
                                business -> {
                                    figures.display(columns(business), List.of(BusinessFigure.values()));
                                    DataTable table = CashFlowTable.forReading(business);
                                    years.display(Table.columnsOf(table, 0), table.rows());
                                    yearsCard.setTitle(Words.say(
                                            "businessPage.cashFlowIn",
                                            Unit.MONEY.symbol(business.result().settings())));
                                },
                                () -> {
                                    figures.getItems().clear();
                                    years.getItems().clear();
                                }),
                workbench.analysis());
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
