package org.kisiwa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.chart.Figure;
import org.kisiwa.dayahead.Outage;
import org.kisiwa.economics.BusinessCase;
import org.kisiwa.economics.BusinessFigure;
import org.kisiwa.model.DispatchInputs;
import org.kisiwa.model.Input;
import org.kisiwa.model.Inputs;
import org.kisiwa.model.LoadInputs;
import org.kisiwa.model.Metric;
import org.kisiwa.model.OldWording;
import org.kisiwa.model.Place;
import org.kisiwa.model.QuoteInputs;
import org.kisiwa.model.SiteYear;
import org.kisiwa.model.UncertaintyInputs;
import org.kisiwa.model.Unit;
import org.kisiwa.model.WeatherInputs;
import org.kisiwa.model.YearFigure;
import org.kisiwa.project.Version;
import org.kisiwa.sizing.IdleInputs;
import org.kisiwa.study.DayPlan;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Pareto;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.study.Study;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.study.Verdicts;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/** The pages after the first. */
final class Chapters {
    private static final String NOT_RUN =
            "This study is missing or out of date. It is run when the report is exported.";

    private static final int MAX_SWEEP_WARNINGS = 6;

    private final ReportData report;
    private final List<Block> blocks = new ArrayList<>();

    private Chapters(ReportData report) {
        this.report = report;
    }

    static List<Block> of(ReportData report) {
        Chapters chapters = new Chapters(report);
        Arrays.stream(Section.values()).filter(report::has).forEach(chapters::add);
        chapters.origins();
        return chapters.blocks;
    }

    private void add(Section section) {
        blocks.add(new Block.Text(Block.Voice.CHAPTER, section.label()));
        switch (section) {
            case SITE -> site();
            case DESIGN -> design();
            case ALTERNATIVES -> alternatives();
            case TRADE_OFFS -> tradeOffs();
            case FINANCES -> finances();
            case RISKS -> risks();
            case ASSUMPTIONS -> assumptions();
        }
    }

    private void assumptions() {
        IdleInputs idle = new IdleInputs(report.scenario());
        List<Input<?>> unreported = new ArrayList<>(DispatchInputs.ALL);
        unreported.addAll(report.has(Section.RISKS) ? List.of() : UncertaintyInputs.ALL);
        QuoteInputs.ALL.stream()
                .filter(quote -> !report.has(Section.ALTERNATIVES)
                        || (!quote.info().common() && report.settings().isDefault(quote)))
                .forEach(unreported::add);
        blocks.add(
                Block.small(
                        "Inputs that have no effect on this report are left out, and so are the other types' minor defaults. The file assumptions.csv lists them all."));
        blocks.add(Block.grid(
                Series.of(1.3, 3, 2.7),
                List.of("Subject", "Input", "Value"),
                Inputs.ALL.stream()
                        .filter(input -> idle.reasonFor(input).isEmpty() && !unreported.contains(input))
                        .map(input -> List.of(Inputs.sectionOf(input), input.label(), report.show(input)))));
    }

    private void site() {
        SiteYear year = report.analysis().year();
        report.request()
                .project()
                .notes()
                .lines()
                .filter(line -> !line.isBlank())
                .map(Block::body)
                .forEach(blocks::add);
        blocks.add(Block.body("%sDemand in the first year is %s kWh. Here each kW of PV yields %s kWh a year%s."
                .formatted(
                        Place.of(report.settings())
                                .map(place -> "The site lies at " + Place.describe(place.latitude(), place.longitude())
                                        + ". ")
                                .orElse(""),
                        Numbers.readable(year.demandKwh()),
                        Numbers.readable(year.pvKwhPerKw()),
                        year.windKwhPerKw() > 0
                                ? ", and each kW of wind turbine " + Numbers.readable(year.windKwhPerKw()) + " kWh"
                                : "")));
        charts(135, Picture.SUNSHINE, Picture.LOAD);
    }

    private void design() {
        List<Metric> all = Metric.shownFor(report.settings());
        int half = (all.size() + 1) / 2;
        IntFunction<Stream<String>> pair =
                i -> i < all.size() ? Stream.of(all.get(i).label(), report.show(all.get(i))) : Stream.of("", "");
        blocks.add(Block.grid(
                Series.of(3.1, -1.6, 0.3, 3.1, -1.6),
                List.of("Figure", "Value", "", "Figure", "Value"),
                IntStream.range(0, half)
                        .mapToObj(i -> Stream.of(pair.apply(i), Stream.of(""), pair.apply(i + half))
                                .flatMap(cells -> cells)
                                .toList())));
        charts(230, Picture.DISPATCH);
        charts(160, Picture.MONTHLY_ENERGY, Picture.SOC);
        if (!report.result().years().isEmpty()) {
            blocks.add(Block.heading("Year by year"));
            blocks.add(
                    Block.body(
                            YearFigure.describe(report.result())
                                    + " The yearly figures above are means over the project, but the hours and days with unmet load and the longest outage are the worst of any year. The charts above show the first year."));
            charts(135, Picture.UNMET_BY_YEAR, Picture.RENEWABLE_BY_YEAR);
            charts(135, Picture.FUEL_BY_YEAR, Picture.BATTERY_BY_YEAR);
        }
    }

    private void alternatives() {
        List<Outcome> technologies = report.rows(Study.Kind.TECHNOLOGY);
        blocks.add(Block.body(
                technologies.isEmpty()
                        ? NOT_RUN
                        : "Each pair of battery and generator, sized afresh for this site and the same goals."));
        compare(technologies.stream().map(row -> Map.entry(row.label(), row)).toList());
        report.request()
                .study(Study.Kind.TECHNOLOGY)
                .ifPresent(study -> new RowWarnings(technologies)
                        .otherThanListed(Verdicts.notes(study, technologies))
                        .forEach(note -> blocks.add(Block.small(OldWording.LABELS.of(note)))));
        charts(190, Picture.TECHNOLOGY_COMPARISON, Picture.TECHNOLOGY_RADAR);
        if (!report.rows(Study.Kind.SCENARIO).isEmpty()) {
            blocks.add(Block.heading("Other scenarios, as they were saved"));
            compare(report.rows(Study.Kind.SCENARIO).stream()
                    .skip(1)
                    .map(row -> Map.entry(
                            row.label()
                                    + (row.result().settings().isPublished()
                                            ? " (published equations: not for a real project)"
                                            : ""),
                            row))
                    .toList());
        }
    }

    private void tradeOffs() {
        List<Outcome> front = report.rows(Study.Kind.PARETO);
        Optional<Study> study = report.request().study(Study.Kind.PARETO);
        if (front.isEmpty()) {
            blocks.add(Block.body(
                    study.isEmpty()
                            ? NOT_RUN
                            : "No design within the bounds meets the limits on unmet load and budget."));
            return;
        }
        blocks.add(Block.body(
                front.size() == 1
                        ? "The search found only one design to weigh, so there is nothing to trade off."
                        : "None of these %d designs can be bettered on one goal without losing on another. The goals are cost, emissions, unmet load, dumped energy and renewable share, so the best for the chosen weights need not be the cheapest. The knee is the most even compromise."
                                .formatted(front.size())));
        charts(200, Picture.PARETO);
        compare(Pareto.of(study.orElseThrow()).marks(front, report.settings()).entrySet().stream()
                .map(mark -> Map.entry(mark.getKey().label(), mark.getValue()))
                .toList());
    }

    private void finances() {
        BusinessCase business = report.business();
        blocks.add(Block.grid(
                Series.of(3, -1.5, 0.2, 3.4),
                List.of("Figure", "Value", "", "Basis"),
                Arrays.stream(BusinessFigure.values())
                        .map(figure -> List.of(figure.label(), report.show(figure), "", figure.remark(business)))));
        charts(150, Picture.COSTS, Picture.AGAINST_GRID);
        charts(150, Picture.CASH_FLOW);
        charts(140, Picture.BALANCE);
        blocks.add(Block.heading(
                "Cash flow (" + Unit.MONEY.symbol(report.settings()) + ", today's money unless discounted)"));
        DataTable table = CashFlowTable.forReading(business);
        blocks.add(Block.grid(
                Series.generate(table.headings().size(), i -> i == 0 ? 0.5 : -1),
                table.headings(),
                table.rows().stream()
                        .map(row -> row.stream()
                                .map(cell -> Numbers.fixed(((Number) cell).doubleValue(), 0))
                                .toList())));
    }

    private void risks() {
        Uncertainty futures = report.futures().orElseThrow();
        blocks.add(Block.body(
                "Weather, demand and prices may all turn out otherwise, by the spreads among the assumptions. "
                        + futures.describe()));
        DataTable table = futures.table();
        blocks.add(Block.grid(
                Series.generate(table.headings().size(), i -> i == 0 ? 2.1 : -1),
                table.headings(),
                table.readableRows().stream()));
        charts(135, Picture.UNCERTAIN_COST, Picture.UNCERTAIN_UNMET);
        blocks.add(
                Block.body(
                        "The bars show the cost of energy if one input turns out a fifth lower or higher, with the design unchanged."));
        charts(200, Picture.SENSITIVITY);
        report.risks().orElseThrow().tornado().notes().stream()
                .map(OldWording.LABELS::of)
                .map(Block::small)
                .forEach(blocks::add);
        charts(180, Picture.SENSITIVITY_SWEEP);
        sweepWarnings();
        charts(220, Picture.DISPATCH_WORST_WEEK);
        if (report.result().design().generatorKw() > 0) {
            blocks.add(Block.body(Outage.of(DayPlan.yearOf(report.scenario())).describe()
                    + (DayPlan.hasOtherRules(report.settings())
                            ? " That is for the first year, hour by hour, without the operating rules."
                            : "")));
        }
    }

    /** A sweep may have thousands of points, so each warning is named with the first points that have it. */
    private void sweepWarnings() {
        Map<String, List<String>> points = new LinkedHashMap<>();
        for (Outcome point : report.rows(Study.Kind.SWEEP)) {
            point.warnings().stream()
                    .filter(warning -> !report.warnings().contains(warning))
                    .forEach(warning -> points.computeIfAbsent(warning, any -> new ArrayList<>())
                            .add(point.label()));
        }
        points.entrySet().stream()
                .limit(MAX_SWEEP_WARNINGS)
                .forEach(warning ->
                        blocks.add(Block.small("At " + Names.excerpt(String.join("; ", warning.getValue()), 80) + ": "
                                + OldWording.LABELS.of(warning.getKey()))));
        if (points.size() > MAX_SWEEP_WARNINGS) {
            blocks.add(Block.small("The file sweep.csv has the warnings on every point."));
        }
    }

    private void origins() {
        blocks.add(new Block.Text(Block.Voice.CHAPTER, "Data, warnings and method"));
        blocks.add(Block.grid(
                Series.of(1.3, 1.3, 4.4),
                List.of("Quantity", "Kind", "Origin"),
                report.scenario().data().sources().entrySet().stream()
                        .map(source -> List.of(
                                source.getKey().label(),
                                report.kindOfData(source.getKey()),
                                source.getValue().origin()))));
        blocks.add(
                Block.small(
                        "Synthetic hours are made from monthly means or a typical day. Imported hours are taken from a file as they came, and are measured only if its source is."));
        blocks.add(Block.heading("Warnings"));
        List<String> warnings = report.warnings();
        blocks.addAll(
                warnings.isEmpty()
                        ? List.of(Block.body("There are none."))
                        : warnings.stream()
                                .map(text -> new Block.Text(Block.Voice.CAUTION, OldWording.LABELS.of(text)))
                                .toList());
        blocks.add(Block.heading("Method"));
        blocks.add(Block.body(
                "Kisiwa %s balanced supply and demand in every step of the year. It does not model voltage, starting currents, breakdowns, loans or taxes. Search seed: %d. Weather seed: %s. Load seed: %s."
                        .formatted(
                                Version.number(),
                                report.request().seed(),
                                report.show(WeatherInputs.SEED),
                                report.show(LoadInputs.SEED))));
    }

    private void compare(List<Map.Entry<String, Outcome>> designs) {
        if (!designs.isEmpty()) {
            blocks.addAll(DesignGrid.of(report.result(), designs));
        }
    }

    private void charts(double heightPt, Picture... pictures) {
        List<Figure> figures = Arrays.stream(pictures)
                .filter(picture -> picture.isIn(report))
                .map(picture -> picture.figure(report))
                .toList();
        List<Figure> drawn =
                figures.stream().filter(figure -> figure.constant().isEmpty()).toList();
        if (!drawn.isEmpty()) {
            blocks.add(new Block.Charts(heightPt, drawn));
        }
        figures.forEach(figure ->
                figure.constant().ifPresent(sentence -> blocks.add(Block.body(figure.title() + ". " + sentence))));
    }
}
