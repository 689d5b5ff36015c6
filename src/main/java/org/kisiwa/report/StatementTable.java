package org.kisiwa.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Clientele;
import org.kisiwa.accounts.Line;
import org.kisiwa.accounts.Statement;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.input.CustomerClass;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.text.Amount;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** The statement and the customers as tables, for the window, the commands and the report. */
public final class StatementTable {

    private StatementTable() {}

    /** The main lines in money of the day, a row a year from year 0. Lines that are zero or undefined throughout are left out. */
    public static DataTable forReading(Statement statement) {
        Map<Text, IntToDoubleFunction> lines = new LinkedHashMap<>();
        Consumer<Line> add = line -> lines.put(line, statement.get(line)::get);
        Stream.of(Line.SOLD, Line.REVENUE).forEach(add);
        lines.put(Message.of("business.column.running"), statement::runningCosts);
        Stream.of(Line.EBITDA, Line.GRANT).forEach(add);
        lines.put(
                Message.of("business.column.invested"),
                year -> statement.get(Line.INVESTMENT, year)
                        + statement.get(Line.RENEWALS, year)
                        - statement.get(Line.SALVAGE, year));
        Stream.of(Line.TAX, Line.INTEREST, Line.PRINCIPAL, Line.OWED, Line.DSCR, Line.TO_EQUITY)
                .forEach(add);
        DataTable.Builder table =
                new DataTable.Builder(statement.yearCount()).column(Message.of("figure.year"), year -> year);
        lines.forEach((heading, amount) -> {
            boolean known = heading.equals(Line.DSCR) || Double.isFinite(amount.applyAsDouble(1));
            if (known
                    && IntStream.range(0, statement.yearCount())
                            .anyMatch(year -> Math.abs(amount.applyAsDouble(year)) > 0)) {
                table.column(heading, amount::applyAsDouble);
            }
        });
        return table.build();
    }

    /** The decimals that a column of {@link #forReading} deserves. */
    public static int decimals(Text heading) {
        return heading.equals(Line.DSCR) ? 2 : 0;
    }

    /** The rows of {@link #forReading}, each with those decimals. */
    public static List<List<Text>> rounded(DataTable table) {
        return table.rows().stream()
                .map(row -> IntStream.range(0, row.size())
                        .<Text>mapToObj(column -> Amount.fixed(
                                ((Number) row.get(column)).doubleValue(),
                                decimals(table.headings().get(column))))
                        .toList())
                .toList();
    }

    /** Every line, under its key. */
    static DataTable forFile(BusinessCase business) {
        Statement statement = business.statement();
        DataTable.Builder table = new DataTable.Builder(statement.yearCount())
                .column("year", year -> year)
                .column("currency", year -> business.result().settings().get(GeneralInputs.CURRENCY));
        for (Line line : Line.values()) {
            table.column(line.key(), statement.get(line)::get);
        }
        return table.build();
    }

    /** Each class with its use and its monthly bill, in today's money. */
    public static DataTable customers(Accounts accounts) {
        List<Clientele.Group> groups = accounts.clientele().groups();
        Settings settings = accounts.settings();
        Function<CustomerClass.Term, Heading> heading = term -> term.unit().heading(term, settings);
        return new DataTable.Builder(groups.size())
                .column(
                        Message.of("business.column.class"),
                        row -> Text.name(groups.get(row).name()))
                .column(
                        CustomerClass.Term.COUNT,
                        row -> groups.get(row).count() > 0 ? groups.get(row).count() : Double.NaN)
                .column(
                        new Heading(Message.of("business.column.use"), "kWh/month"),
                        row -> groups.get(row).monthlyKwh(accounts.fullYearKwh()))
                .column(
                        heading.apply(CustomerClass.Term.TARIFF),
                        row -> groups.get(row).tariff())
                .column(
                        heading.apply(CustomerClass.Term.FIXED),
                        row -> groups.get(row).fixedPerMonth())
                .column(
                        heading.apply(CustomerClass.Term.FEE),
                        row -> groups.get(row).fee())
                .column(
                        CustomerClass.Term.FIXED.unit().heading(Message.of("business.column.bill"), settings),
                        row -> groups.get(row).monthlyBill(accounts.fullYearKwh()))
                .build();
    }
}
