package org.kisiwa.report.workbook;

import java.util.List;
import java.util.stream.Collectors;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** The lines that tell an analyst of terms that cannot be. */
final class Checks {
    static final Message TITLE = Message.of("workbook.checks");

    private static final Message NO_TARIFF = Message.of("workbook.check.tariff.failed");
    private static final Message OVERFUNDED = Message.of("workbook.check.equity.failed");

    /** Sums that differ by less than this are the same money. */
    private static final double ROUNDING = 0.005;

    private Checks() {}

    /** The words of the first check that fails. Kisiwa refuses impossible terms, so only two can fail as the file is written. */
    static Cell summary(BusinessCase business) {
        String formula = Phrases.quoted(Phrases.OK);
        for (String check :
                List.of("check_equity", "check_sources", "check_tariff", "check_term", "check_grace", "check_inputs")) {
            formula = "IF(" + check + "<>" + Phrases.quoted(Phrases.OK) + "," + check + "," + formula + ")";
        }
        Message funding = isOverfunded(business) ? OVERFUNDED : Phrases.OK;
        return Cell.formula(formula, business.hasTariff() ? funding : NO_TARIFF, Format.GENERAL)
                .as(Look.CHECK);
    }

    /** Adds them below the inputs. */
    static void addTo(Page page, BusinessCase business) {
        String inRange = page.rows().stream()
                .flatMap(List::stream)
                .flatMap(cell -> cell.allowed().map(allowed -> allowed.condition(cell.name())).stream())
                .collect(Collectors.joining(","));
        page.section(TITLE);
        add(
                page,
                "check_inputs",
                Message.of("workbook.check.inputs"),
                "NOT(AND(" + inRange + "))",
                false,
                Message.of("workbook.check.inputs.failed"));
        add(
                page,
                "check_grace",
                Message.of("workbook.check.grace"),
                "AND(loan_share>0,grace_years>=loan_years)",
                false,
                Message.of("workbook.check.grace.failed"));
        add(
                page,
                "check_term",
                Message.of("workbook.check.term"),
                "AND(loan_share>0,loan_years>project_years)",
                false,
                Message.of("workbook.check.term.failed"));
        add(
                page,
                "check_tariff",
                Message.of("workbook.check.tariff"),
                "NOT(ISNUMBER(mean_tariff))",
                !business.hasTariff(),
                NO_TARIFF);
        add(
                page,
                "check_sources",
                Message.of("workbook.check.sources"),
                "ABS(all_sources-all_uses)>MAX(" + ROUNDING + ",all_uses/10^9)",
                false,
                Message.of("workbook.check.sources.failed"));
        add(
                page,
                "check_equity",
                Message.of("workbook.check.equity"),
                "equity<-" + ROUNDING,
                isOverfunded(business),
                OVERFUNDED);
    }

    private static boolean isOverfunded(BusinessCase business) {
        return business.accounts().equity() < -ROUNDING;
    }

    private static void add(Page page, String name, Text label, String failsIf, boolean failsNow, Message failure) {
        String formula = Phrases.when(failsIf, failure, Phrases.quoted(Phrases.OK));
        page.paragraph(
                Cell.text(label),
                Cell.formula(formula, failsNow ? failure : Phrases.OK, Format.GENERAL)
                        .as(Look.CHECK)
                        .named(name));
    }
}
