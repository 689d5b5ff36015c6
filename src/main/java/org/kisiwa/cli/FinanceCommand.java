package org.kisiwa.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.accounts.Line;
import org.kisiwa.accounts.Statement;
import org.kisiwa.business.Answer;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.project.JsonWriter;
import org.kisiwa.report.StatementTable;
import org.kisiwa.result.Analysis;
import org.kisiwa.text.Amount;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import picocli.CommandLine.Command;

@Command(
        name = "finance",
        description =
                "Print the whole project's yearly statement, its returns, and what it would take to meet the targets.",
        footer = "  kisiwa finance site.kisiwa --set business.tariffPerKwh=0.6 --set loan.fraction=0.3")
final class FinanceCommand extends ProjectCommand {

    @Override
    public Integer call() {
        Analysis analysis = new Evaluator(open().scenario()).analyse();
        BusinessCase business = BusinessCase.of(analysis);
        List<Message> warnings = Stream.concat(business.warnings().stream(), analysis.warnings().stream())
                .toList();
        if (asJson) {
            terminal.json(json -> {
                json.text("scenario", analysis.scenario().name());
                json.text("currency", analysis.settings().get(GeneralInputs.CURRENCY));
                write(json, business);
                json.messages("warnings", warnings);
            });
        } else {
            terminal.print(Text.name(analysis.scenario().name()));
            print(business);
            terminal.warnings(warnings);
        }
        return 0;
    }

    private static void write(JsonWriter json, BusinessCase business) {
        Accounts accounts = business.accounts();
        Statement statement = business.statement();
        for (BusinessFigure figure : BusinessFigure.values()) {
            json.number(figure.key(), figure.of(business));
        }
        json.object(
                "remarks",
                () -> Arrays.stream(BusinessFigure.values())
                        .forEach(figure -> json.text(figure.key(), Wording.KEYS.of(figure.remark(business)))));
        json.objects("classes", accounts.clientele().groups(), group -> {
            json.text("name", group.name());
            json.number("count", group.count());
            json.number("share", group.share());
            json.number("monthlyKwh", group.monthlyKwh(accounts.fullYearKwh()));
            json.number("tariff", group.tariff());
            json.number("fixedChargePerMonth", group.fixedPerMonth());
            json.number("connectionFee", group.fee());
            json.number("monthlyBill", group.monthlyBill(accounts.fullYearKwh()));
        });
        json.objects("tariffAgainstGrant", business.questions().tariffAgainstGrant(), mix -> {
            json.number("grantPerConnection", mix.grantPerConnection());
            json.number("tariff", mix.tariff());
        });
        json.objects("years", IntStream.range(1, statement.yearCount()).boxed().toList(), year -> {
            json.integer("year", year);
            Arrays.stream(Line.values())
                    .filter(line -> line != Line.INVESTMENT)
                    .forEach(line -> json.number(line.key(), statement.get(line, year)));
        });
    }

    private void print(BusinessCase business) {
        Settings settings = business.result().settings();
        TextTable figures = new TextTable(column -> column != 1);
        for (BusinessFigure.Topic topic : BusinessFigure.Topic.values()) {
            if (topic.matters(settings)) {
                figures.add(List.of(""));
                figures.add(List.of(
                        topic == BusinessFigure.Topic.QUESTIONS
                                ? Message.of(
                                        "cli.finance.targets",
                                        settings.display(FundingInputs.TARGET_RETURN),
                                        Amount.plain(settings.get(FundingInputs.TARGET_DSCR)))
                                : topic));
                for (BusinessFigure figure : topic.figures()) {
                    Answer answer = figure.answer(business);
                    Amount amount = figure.unit().format(answer.value(), settings);
                    figures.add(List.of(
                            "  " + terminal.wording().of(figure), amount.with(""), amount.symbol(), answer.remark()));
                }
            }
        }
        figures.print(terminal);

        terminal.heading(Message.of("cli.finance.customers"));
        TextTable.readable(StatementTable.customers(business.accounts())).print(terminal);

        terminal.heading(Message.of("business.statementIn", Unit.MONEY.symbol(settings)));
        DataTable years = StatementTable.forReading(business.statement());
        TextTable statement = new TextTable(column -> false);
        statement.add(years.headings());
        StatementTable.rounded(years).forEach(statement::add);
        statement.print(terminal);
    }
}
