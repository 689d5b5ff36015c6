package org.kisiwa.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Line;
import org.kisiwa.business.Answer;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.chart.Figure;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.Unit;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** The chapter on money: who pays, what customers pay, what it returns, and the statement from which all that comes. */
final class Finances {
    /** They say nothing of whether the project pays, and so may stand where its costs are incomplete. */
    private static final Set<BusinessFigure> NO_VERDICT = EnumSet.of(
            BusinessFigure.INVESTMENT,
            BusinessFigure.CONNECTIONS,
            BusinessFigure.PER_CONNECTION,
            BusinessFigure.PROJECT_LCOE,
            BusinessFigure.LOAN,
            BusinessFigure.EQUITY,
            BusinessFigure.GRANTS,
            BusinessFigure.SAVED,
            BusinessFigure.FUEL_AVOIDED,
            BusinessFigure.CO2_AVOIDED,
            BusinessFigure.CO2_FOR_FUNDERS);

    private static final Set<BusinessFigure> OF_LOAN = EnumSet.of(
            BusinessFigure.LOAN,
            BusinessFigure.MIN_DSCR,
            BusinessFigure.LARGEST_LOAN,
            BusinessFigure.LARGEST_SHAPED_LOAN,
            BusinessFigure.GRID_LOAN_OWED);

    /** From here on, the statement's columns would not fit across a page. */
    private static final double TOO_LONG = 1e7;

    private final ReportData report;
    private final List<Block> blocks = new ArrayList<>();

    private Finances(ReportData report) {
        this.report = report;
    }

    static List<Block> of(ReportData report) {
        Finances chapter = new Finances(report);
        chapter.funding();
        chapter.customers();
        chapter.figures();
        chapter.statement();
        chapter.plant();
        return chapter.blocks;
    }

    private void funding() {
        blocks.add(Block.heading(Message.of("report.funds")));
        if (!report.countsWholeProject()) {
            blocks.add(Block.caution(FundingSummary.whyNoReturn(report)));
        }
        blocks.add(SourcesAndUses.inFull(report.accounts()).table());
        double later = FundingSummary.laterGrants(report);
        blocks.add(Block.small(Text.sentences(
                Message.of("report.funds.rounded"),
                Message.of("report.funds.later", Unit.MONEY.format(later, report.settings()))
                        .onlyIf(later > 0))));
    }

    private void customers() {
        if (Double.isFinite(report.accounts().connections())) {
            blocks.add(Block.heading(Message.of("report.customers")));
            blocks.add(customerTable(report.accounts(), row -> true));
        }
    }

    /** The classes whose place in the clientele is {@code wanted}. */
    static Block customerTable(Accounts accounts, IntPredicate wanted) {
        DataTable table = StatementTable.customers(accounts);
        List<List<Text>> rows = table.readableRows();
        return Block.figures(
                36,
                Stream.concat(
                                Stream.of(table.headings()),
                                IntStream.range(0, rows.size()).filter(wanted).mapToObj(rows::get))
                        .toList());
    }

    private void figures() {
        blocks.add(Block.heading(Message.of("report.figures")));
        for (BusinessFigure.Topic topic : BusinessFigure.Topic.values()) {
            List<List<Text>> rows = topic.figures().stream()
                    .filter(this::isShown)
                    .map(this::row)
                    .toList();
            if (topic.matters(report.settings()) && !rows.isEmpty()) {
                blocks.add(Block.grid(
                        Series.of(3.1, -1.6, 0.2, 3.9),
                        List.of(title(topic), Message.of("report.value"), Text.NONE, Message.of("report.basis")),
                        rows.stream()));
            }
        }
        charts(150, Picture.MONEY_PER_KWH, Picture.TARIFF_AGAINST_GRANT);
    }

    private Text title(BusinessFigure.Topic topic) {
        return switch (topic) {
            case QUESTIONS -> Message.of("report.topic.questions");
            case GRID_ARRIVAL -> Message.of("report.topic.grid", report.show(FundingInputs.GRID_YEAR));
            case PROJECT -> report.countsWholeProject() ? topic : Message.of("report.topic.counted");
            default -> topic;
        };
    }

    private boolean isShown(BusinessFigure figure) {
        return (report.countsWholeProject() || NO_VERDICT.contains(figure))
                && (report.hasLoan() || !OF_LOAN.contains(figure))
                && (figure != BusinessFigure.PROJECT_LCOE || Accounts.goBeyondPlant(report.settings()));
    }

    private List<Text> row(BusinessFigure figure) {
        Answer answer = figure.answer(report.business());
        return List.of(
                label(figure),
                figure.unit().format(answer.value(), report.settings()),
                Text.NONE,
                remark(figure, answer));
    }

    /** What lacks the network or the staff must not be called whole. */
    private Text label(BusinessFigure figure) {
        return report.countsWholeProject()
                ? figure
                : switch (figure) {
                    case INVESTMENT -> Line.INVESTMENT;
                    case PROJECT_LCOE -> Message.of("chart.costOfEnergy");
                    default -> figure;
                };
    }

    /** An answer is of no use without the target that it meets. */
    private Text remark(BusinessFigure figure, Answer answer) {
        if (!answer.exists()) {
            return answer.remark();
        }
        return switch (figure) {
            case TARIFF_FOR_RETURN, GRANT_FOR_RETURN ->
                Message.of("report.forReturn", answer.remark(), report.show(FundingInputs.TARGET_RETURN));
            case LARGEST_LOAN, LARGEST_SHAPED_LOAN ->
                Message.of("report.forCover", answer.remark(), report.show(FundingInputs.TARGET_DSCR));
            case GRANT_NEEDED, BREAK_EVEN_TARIFF ->
                Message.of("report.atRate", report.show(FinanceInputs.NOMINAL_RATE));
            default -> answer.remark();
        };
    }

    private void statement() {
        DataTable table = StatementTable.forReading(report.business().statement());
        List<Integer> columns = IntStream.range(0, table.headings().size())
                .filter(column -> report.countsWholeProject()
                        || !Set.<Text>of(Line.DSCR, Line.TO_EQUITY)
                                .contains(table.headings().get(column)))
                .boxed()
                .toList();
        double largest = Math.max(
                report.accounts().investment(),
                table.rows().stream()
                        .flatMap(List::stream)
                        .mapToDouble(cell -> Math.abs(((Number) cell).doubleValue()))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0));
        boolean thousands = largest >= TOO_LONG;
        Text currency = Unit.MONEY.symbol(report.settings());
        blocks.add(Block.heading(
                Message.of("business.statementIn", thousands ? Message.of("report.thousands", currency) : currency)));
        Stream<List<Text>> rows = Stream.concat(
                Stream.of(table.headings()), StatementTable.rounded(thousands ? inThousands(table) : table).stream());
        blocks.add(Block.figures(
                5, rows.map(row -> columns.stream().map(row::get).toList()).toList()));
        blocks.add(Block.small(Text.sentences(
                Message.of("report.statement.terms"),
                Message.of("report.statement.ebitda").onlyIf(report.business().hasTariff()),
                Message.of("report.statement.dscr").onlyIf(report.showsReturns() && report.hasLoan()))));
        charts(150, Picture.CASH_TO_OWNERS, Picture.DSCR);
        if (report.showsReturns()) {
            Figure balance = Picture.BALANCE.figure(report).titled(Message.of("report.balance"));
            blocks.add(new Block.Charts(130, List.of(balance)));
        }
    }

    private static DataTable inThousands(DataTable table) {
        Set<Text> notMoney = Set.of(table.headings().get(0), Line.SOLD, Line.DSCR);
        DataTable.Builder scaled = new DataTable.Builder(table.rows().size());
        for (Text heading : table.headings()) {
            int column = table.headings().indexOf(heading);
            scaled.column(
                    heading,
                    row -> ((Number) table.rows().get(row).get(column)).doubleValue()
                            / (notMoney.contains(heading) ? 1 : 1000));
        }
        return scaled.build();
    }

    private void plant() {
        blocks.add(Block.heading(Message.of("report.plantCosts")));
        charts(150, Picture.COSTS, Picture.CASH_FLOW);
        charts(150, Picture.AGAINST_GENERATOR, Picture.AGAINST_GRID);
    }

    private void charts(double heightPt, Picture... pictures) {
        blocks.addAll(Picture.row(report, heightPt, pictures));
    }
}
