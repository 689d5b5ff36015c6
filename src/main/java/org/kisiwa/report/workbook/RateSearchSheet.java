package org.kisiwa.report.workbook;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.accounts.Line;
import org.kisiwa.accounts.Returns;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/**
 * Finds whether the flows have exactly one rate of return, by the same scan as {@link Returns}. A spreadsheet's own {@code IRR} gives
 * any of several rates, or an error if its guess is far off, so it only refines the rate that the scan has found.
 */
final class RateSearchSheet {
    private static final double LOWEST_RATE = Returns.LOWEST_RATE;
    private static final double HIGHEST_RATE = Returns.HIGHEST_RATE;
    private static final int STEPS = Returns.SCAN_STEPS;

    private static final Message SEVERAL = Message.of("workbook.irr.several");
    private static final Message NO_STAKE = Message.of("workbook.irr.noStake");
    private static final Message HUGE = Message.of("workbook.irr.huge");
    private static final Message LOSS = Message.of("workbook.irr.loss");

    /** One run of flows with its worth at each rate, which is zero while there is no tariff. */
    private record Scan(String key, Line line, Series worth) {
        static Scan of(String key, Line line, BusinessCase business) {
            Returns flows = new Returns(business.statement().get(line));
            return new Scan(
                    key,
                    line,
                    Series.generate(STEPS + 1, step -> business.hasTariff() ? flows.worthAt(rate(step)) : 0));
        }

        int crossings() {
            return (int) IntStream.range(0, STEPS)
                    .filter(step -> (worth.get(step) > 0) != (worth.get(step + 1) > 0))
                    .count();
        }

        int gains() {
            return (int) worth.stream().filter(sum -> sum > 0).count();
        }

        /** On the straight line from the last gain to the first loss. */
        double estimate() {
            if (crossings() != 1 || worth.get(0) <= 0) {
                return Double.NaN;
            }
            int last = gains() - 1;
            return rate(last)
                    + (rate(last + 1) - rate(last)) * worth.get(last) / (worth.get(last) - worth.get(last + 1));
        }
    }

    private RateSearchSheet() {}

    private static double rate(int step) {
        return (1 + LOWEST_RATE) * Math.pow((1 + HIGHEST_RATE) / (1 + LOWEST_RATE), (double) step / STEPS) - 1;
    }

    /** The rate of return on a line of the statement, or why there is none. {@code key} is "equity" or "project". */
    static Cell rateOfReturn(String key, Line line, BusinessCase business) {
        String flows = StatementSheet.key(line) + References.BY_YEAR;
        String whyNone = Phrases.when(
                key + "_crossings>1",
                SEVERAL,
                Phrases.when(
                        "INDEX(" + flows + ",1,1)>=0",
                        NO_STAKE,
                        Phrases.when("INDEX(" + key + "_worths," + (STEPS + 1) + ")>0", HUGE, Phrases.quoted(LOSS))));
        String formula = Phrases.ifSound(
                "IF(ISNUMBER(%1$s),IFERROR(IRR(%2$s,%1$s),%1$s),%3$s)".formatted(key + "_estimate", flows, whyNone));
        Returns returns = new Returns(business.statement().get(line));
        double rate = business.hasTariff() ? returns.internalRate() : Double.NaN;
        Cell cell = Double.isNaN(rate)
                ? Cell.formula(formula, business.hasTariff() ? whyNoRate(returns) : Phrases.NO_TARIFF, Format.PERCENT)
                : Cell.formula(formula, rate, Format.PERCENT);
        return cell.named(key + "_irr");
    }

    private static Message whyNoRate(Returns returns) {
        if (returns.roots().size() > 1) {
            return SEVERAL;
        }
        if (returns.net().get(0) >= 0) {
            return NO_STAKE;
        }
        return returns.worthAt(HIGHEST_RATE) > 0 ? HUGE : LOSS;
    }

    static Page of(BusinessCase business) {
        List<Scan> scans =
                List.of(Scan.of("equity", Line.TO_EQUITY, business), Scan.of("project", Line.TO_PROJECT, business));
        Page page = new Page(Message.of("workbook.search"), Page.Paper.UPRIGHT, 40, 24);
        page.paragraph(Cell.note(Message.of("workbook.search.note", STEPS + 1)));
        page.headings(Text.NONE, Line.TO_EQUITY, Line.TO_PROJECT);
        add(
                page,
                Cell.text(Message.of("workbook.search.crossings")),
                scans,
                scan -> Cell.formula(
                                "SUMPRODUCT(--((INDEX(%1$s,1):INDEX(%1$s,%2$s)>0)<>(INDEX(%1$s,2):INDEX(%1$s,%3$s)>0)))"
                                        .formatted(scan.key + "_worths", STEPS, STEPS + 1),
                                scan.crossings(),
                                Format.WHOLE)
                        .named(scan.key + "_crossings"));
        add(
                page,
                Cell.text(Message.of("workbook.search.gains")),
                scans,
                scan -> Cell.formula("SUMPRODUCT(--(" + scan.key + "_worths>0))", scan.gains(), Format.WHOLE)
                        .named(scan.key + "_gains"));
        add(
                page,
                Cell.text(Message.of("workbook.search.estimate")),
                scans,
                scan -> Cell.formula(estimate(scan.key), scan.estimate(), Format.PERCENT)
                        .named(scan.key + "_estimate"));
        page.section(Message.of("workbook.search.worths"));
        addRates(page, scans);
        return page;
    }

    private static String estimate(String key) {
        return ("IF(AND(%1$s_crossings=1,INDEX(%1$s_worths,1)>0),INDEX(trial_rates,%1$s_gains)"
                        + "+(INDEX(trial_rates,%1$s_gains+1)-INDEX(trial_rates,%1$s_gains))*INDEX(%1$s_worths,%1$s_gains)"
                        + "/(INDEX(%1$s_worths,%1$s_gains)-INDEX(%1$s_worths,%1$s_gains+1)),%2$s)")
                .formatted(key, Phrases.DASH);
    }

    private static void addRates(Page page, List<Scan> scans) {
        int top = page.rows().size();
        // NPV puts its first flow a year ahead, and ours is in year 0.
        IntStream.rangeClosed(0, STEPS)
                .forEach(step -> add(
                        page,
                        Cell.number(rate(step), Format.PERCENT),
                        scans,
                        scan -> Cell.formula(
                                "IF(ISNUMBER(mean_tariff),NPV(A#," + StatementSheet.key(scan.line) + References.BY_YEAR
                                        + ")*(1+A#),0)",
                                scan.worth.get(step),
                                Format.SCIENTIFIC)));
        page.name("trial_rates", new Page.Area(top, 0, top + STEPS, 0));
        for (int column = 1; column <= scans.size(); column++) {
            page.name(scans.get(column - 1).key + "_worths", new Page.Area(top, column, top + STEPS, column));
        }
        // The rates would fill forty pages.
        page.name(Styling.PRINT_AREA, new Page.Area(0, 0, top - 2, scans.size()));
    }

    private static void add(Page page, Cell label, List<Scan> scans, Function<Scan, Cell> cell) {
        page.add(Stream.concat(Stream.of(label), scans.stream().map(cell)).toList());
    }
}
