package org.kisiwa.ui.business;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.layout.Region;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.chart.BusinessCharts;
import org.kisiwa.chart.DesignCharts;
import org.kisiwa.input.Unit;
import org.kisiwa.report.CashFlowTable;
import org.kisiwa.report.StatementTable;
import org.kisiwa.text.DataTable;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.Widgets;

/** The views of the business case that are tables of figures, with their charts. */
final class AccountsViews {
    private static final double CHART_HEIGHT = 250;
    private static final int YEARS_SHOWN = 26;

    private AccountsViews() {}

    static Region statement(WindowServices services) {
        Workbench workbench = services.workbench();
        ChartCard balance = ChartCard.following(
                services,
                Words.say("businessPage.balance.title"),
                CHART_HEIGHT,
                (pane, analysis) -> pane.show(
                        Optional.of(BusinessCase.of(analysis)).filter(BusinessCase::hasTariff),
                        BusinessCharts::balance,
                        Words.say("businessPage.balance.noTariff")));
        return Widgets.column(
                years(
                        workbench,
                        "statement",
                        currency -> Words.say("business.statementIn", currency),
                        business -> StatementTable.forReading(business.statement())),
                figures(workbench, BusinessFigure.Topic.FUNDING),
                figures(workbench, BusinessFigure.Topic.BEFORE_FUNDING),
                balance,
                years(
                        workbench,
                        "cash-flow",
                        currency -> Words.say("businessPage.cashFlowIn", currency),
                        CashFlowTable::forReading));
    }

    static Region savings(WindowServices services) {
        ChartCard generator = ChartCard.of(
                services,
                Words.say("businessPage.againstGenerator"),
                CHART_HEIGHT,
                analysis -> BusinessCharts.runningTotals(BusinessCase.of(analysis)));
        ChartCard grid = ChartCard.ofResult(
                services, Words.say("businessPage.againstGrid"), CHART_HEIGHT, DesignCharts::breakEven);
        return Widgets.column(
                figures(services.workbench(), BusinessFigure.Topic.SAVINGS),
                Widgets.grow(Widgets.columns(generator, grid)));
    }

    /** {@code title} is given the currency. */
    private static Card years(
            Workbench workbench, String id, UnaryOperator<String> title, Function<BusinessCase, DataTable> data) {
        Table<List<Object>> table = new Table<>(id, YEARS_SHOWN);
        Card card = table.inCard("");
        follow(workbench, table, business -> {
            DataTable years = data.apply(business);
            table.display(Table.columnsOf(years, StatementTable::decimals), years.rows());
            card.setTitle(
                    title.apply(Words.of(Unit.MONEY.symbol(business.result().settings()))));
        });
        return card;
    }

    private static Card figures(Workbench workbench, BusinessFigure.Topic topic) {
        return table(workbench, topic).inCard(Words.of(topic));
    }

    private static Table<BusinessFigure> table(Workbench workbench, BusinessFigure.Topic topic) {
        Table<BusinessFigure> table =
                new Table<>("figures-" + topic.key(), topic.figures().size());
        follow(
                workbench,
                table,
                business -> table.display(
                        List.of(
                                Table.Column.text(Words.say("businessPage.column.figure"), 2.3, Words::of),
                                Table.Column.number(
                                        Words.say("businessPage.column.value"),
                                        figure -> figure.unit().scale() * figure.of(business),
                                        figure -> Words.of(figure.format(business))),
                                Table.Column.text(
                                        Words.say("businessPage.column.basis"),
                                        2.8,
                                        figure -> Words.of(figure.remark(business)))),
                        topic.figures()));
        return table;
    }

    private static void follow(Workbench workbench, Table<?> table, Consumer<BusinessCase> display) {
        Widgets.paleWhile(workbench.liveResult().late(), table);
        Live.on(table, workbench.analysis())
                .watch(() -> workbench
                        .latestAnalysis()
                        .map(BusinessCase::of)
                        .ifPresentOrElse(display, table.getItems()::clear));
    }
}
