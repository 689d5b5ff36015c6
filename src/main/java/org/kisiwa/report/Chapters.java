package org.kisiwa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kisiwa.chart.DiagramLayout;
import org.kisiwa.chart.PlantDiagram;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.dayahead.Outage;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.project.Version;
import org.kisiwa.result.Metric;
import org.kisiwa.result.YearFigure;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.site.Place;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.study.DayPlan;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Pareto;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.study.Study;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.study.Verdicts;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/** The pages after the first. */
final class Chapters {
    private static final Message NOT_RUN = Message.of("report.notRun");
    private static final Message FIGURE = Message.of("report.figure");
    private static final Message VALUE = Message.of("report.value");

    private static final int MAX_SWEEP_WARNINGS = 6;
    private static final int LEADING_SYSTEMS = 5;

    /** The project's figures are among the finances, and the search's score means nothing on its own. */
    private static final Set<Metric> NOT_OF_PLANT =
            Set.of(Metric.PROJECT_LCOE, Metric.PER_CONNECTION, Metric.EQUITY_IRR, Metric.MIN_DSCR, Metric.OBJECTIVE);

    private final ReportData report;
    private final List<Block> blocks = new ArrayList<>();

    private Chapters(ReportData report) {
        this.report = report;
    }

    static List<Block> of(ReportData report) {
        Chapters chapters = new Chapters(report);
        Arrays.stream(Section.values()).filter(report::has).forEach(chapters::add);
        chapters.origins();
        if (report.has(Section.ASSUMPTIONS)) {
            chapters.blocks.addAll(new Assumptions(report).annex());
        }
        return chapters.blocks;
    }

    private void add(Section section) {
        blocks.add(Block.chapter(section));
        switch (section) {
            case SITE -> site();
            case DESIGN -> design();
            case ALTERNATIVES -> alternatives();
            case TRADE_OFFS -> tradeOffs();
            case FINANCES -> blocks.addAll(Finances.of(report));
            case RISKS -> risks();
            case ASSUMPTIONS -> blocks.addAll(new Assumptions(report).chapter());
        }
    }

    private void site() {
        SiteYear year = report.analysis().year();
        String notes = report.request().project().notes();
        notes.lines().filter(line -> !line.isBlank()).forEach(line -> blocks.add(Block.body(Text.of(line))));
        List<Text> sentences = new ArrayList<>();
        Optional<Place> place = Place.of(report.settings());
        place.ifPresent(at -> sentences.add(Message.of("report.place", Place.describe(at.latitude(), at.longitude()))));
        sentences.add(Message.of("report.demand", year.demandKwh()));
        if (DeferrableInputs.isPresent(report.settings())) {
            sentences.add(Message.of(
                    "report.demandWaiting", report.settings().get(DeferrableInputs.KWH_PER_DAY) * ModelYear.DAYS));
        }
        Components.SOURCES.stream()
                .filter(source -> year.kwhPerKw(source) > 0)
                .forEach(source -> sentences.add(source.word("yield", year.kwhPerKw(source))));
        blocks.add(Block.body(Text.join(" ", sentences)));
        charts(135, Picture.SUNSHINE, Picture.LOAD);
    }

    private void design() {
        charts(
                DiagramLayout.heightFor(PlantDiagram.asBuilt(report.analysis())) / ChartDrawing.PIXELS_PER_PT,
                Picture.DIAGRAM);
        List<Metric> all = Metric.shownFor(report.result()).stream()
                .filter(metric -> !NOT_OF_PLANT.contains(metric))
                .toList();
        int half = (all.size() + 1) / 2;
        IntFunction<Stream<Text>> pair =
                i -> i < all.size() ? Stream.of(all.get(i), report.show(all.get(i))) : Stream.of(Text.NONE, Text.NONE);
        Stream<List<Text>> rows = IntStream.range(0, half)
                .mapToObj(i -> Stream.of(pair.apply(i), Stream.of(Text.NONE), pair.apply(i + half)))
                .map(groups -> groups.flatMap(cells -> cells).toList());
        grid(Series.of(3.1, -1.6, 0.3, 3.1, -1.6), List.of(FIGURE, VALUE, Text.NONE, FIGURE, VALUE), rows);
        blocks.add(Block.small(Message.of("report.plantOnly")));
        charts(230, Picture.DISPATCH);
        charts(160, Picture.MONTHLY_ENERGY, Picture.SOC);
        if (!report.result().years().isEmpty()) {
            blocks.add(Block.heading(Message.of("report.yearByYear")));
            blocks.add(
                    Block.body(YearFigure.describe(report.analysis()).followedBy(Message.of("report.meansOfYears"))));
            charts(135, Picture.UNMET_BY_YEAR, Picture.RENEWABLE_BY_YEAR);
            charts(135, Picture.FUEL_BY_YEAR, Picture.BATTERY_BY_YEAR);
        }
    }

    private void alternatives() {
        systems();
        List<Outcome> technologies = report.rows(Study.Kind.TECHNOLOGY);
        blocks.add(Block.body(technologies.isEmpty() ? NOT_RUN : Message.of("report.technologies")));
        compare(technologies.stream().map(row -> Map.entry(Text.of(row.label()), row)));
        report.request().study(Study.Kind.TECHNOLOGY).ifPresent(study -> {
            List<Message> notes = new RowWarnings(technologies).otherThanListed(Verdicts.notes(study, technologies));
            notes.forEach(note -> blocks.add(Block.small(note)));
        });
        charts(190, Picture.TECHNOLOGY_COMPARISON, Picture.TECHNOLOGY_RADAR);
        if (!report.rows(Study.Kind.SCENARIO).isEmpty()) {
            blocks.add(Block.heading(Message.of("report.otherScenarios")));
            Stream<Outcome> others = report.rows(Study.Kind.SCENARIO).stream().skip(1);
            compare(others.map(row -> Map.entry(scenarioName(row), row)));
        }
    }

    /** Only if the project holds the study: it can take minutes, so a report never runs it. */
    private void systems() {
        List<Outcome> all = report.rows(Study.Kind.SYSTEM);
        if (all.isEmpty()) {
            return;
        }
        List<Outcome> leading = all.stream().limit(LEADING_SYSTEMS).toList();
        blocks.add(Block.heading(Study.Kind.SYSTEM));
        blocks.add(Block.body(Message.of("report.systems", all.size())));
        compare(leading.stream().map(row -> Map.entry(Text.of(row.label()), row)));
        Study study = report.request().study(Study.Kind.SYSTEM).orElseThrow();
        new RowWarnings(leading)
                .otherThanListed(Verdicts.notes(study, leading))
                .forEach(note -> blocks.add(Block.small(note)));
        blocks.add(Block.heading(Study.Kind.TECHNOLOGY));
    }

    private static Text scenarioName(Outcome row) {
        return row.settings().isPublished() ? Message.of("report.publishedRow", row.label()) : Text.of(row.label());
    }

    private void tradeOffs() {
        List<Outcome> front = report.rows(Study.Kind.PARETO);
        Optional<Study> study = report.request().study(Study.Kind.PARETO);
        if (front.isEmpty()) {
            blocks.add(Block.body(study.isEmpty() ? NOT_RUN : Message.of("report.emptyFront")));
            return;
        }
        blocks.add(Block.body(Message.of("report.front", front.size())));
        charts(200, Picture.PARETO);
        Map<Pareto.Mark, Outcome> marks = Pareto.of(study.orElseThrow()).marks(front, report.settings());
        compare(marks.entrySet().stream().map(mark -> Map.entry(mark.getKey(), mark.getValue())));
    }

    private void grid(Series widths, List<Text> headings, Stream<List<Text>> rows) {
        blocks.add(Block.grid(widths, headings, rows));
    }

    private void risks() {
        Uncertainty futures = report.futures().orElseThrow();
        blocks.add(Block.body(Message.of("report.futures").followedBy(futures.describe())));
        table(futures.table());
        futures.fundingTable().filter(any -> report.showsReturns()).ifPresent(funding -> {
            blocks.add(Block.body(futures.describeFunding()));
            table(funding);
        });
        charts(135, Picture.UNCERTAIN_COST, Picture.UNCERTAIN_UNMET);
        blocks.addAll(DemandAndWeather.of(report));
        blocks.add(Block.heading(Message.of("report.oneAtATime")));
        blocks.add(Block.body(Message.of("report.tornado")));
        charts(200, Picture.SENSITIVITY);
        charts(200, Picture.SENSITIVITY_OF_RETURN);
        ReportData.Risks risks = report.risks().orElseThrow();
        Stream.concat(Stream.of(risks.tornado()), risks.ofReturn().stream())
                .flatMap(tornado -> tornado.notes().stream())
                .distinct()
                .forEach(note -> blocks.add(Block.small(note)));
        charts(180, Picture.SENSITIVITY_SWEEP);
        sweepWarnings();
        charts(220, Picture.DISPATCH_WORST_WEEK);
        if (report.result().design().generatorKw() > 0) {
            Outage outage = Outage.of(DayPlan.yearOf(report.scenario()));
            Text rules = Message.of("report.outageRules").onlyIf(DayPlan.hasOtherRules(report.settings()));
            blocks.add(Block.body(outage.describe().followedBy(rules)));
        }
    }

    private void table(DataTable table) {
        blocks.add(Block.figures(21, table));
    }

    /** A sweep may have thousands of points, so each warning is named with the first points that have it. */
    private void sweepWarnings() {
        Map<Message, List<String>> points = new LinkedHashMap<>();
        for (Outcome point : report.rows(Study.Kind.SWEEP)) {
            point.warnings().stream()
                    .filter(warning -> !report.warnings().contains(warning))
                    .forEach(warning -> points.computeIfAbsent(warning, any -> new ArrayList<>())
                            .add(point.label()));
        }
        points.entrySet().stream().limit(MAX_SWEEP_WARNINGS).forEach(warning -> {
            String labels = Names.excerpt(String.join("; ", warning.getValue()), 80);
            blocks.add(Block.small(Message.of("report.atPoints", labels, warning.getKey())));
        });
        if (points.size() > MAX_SWEEP_WARNINGS) {
            blocks.add(Block.small(Message.of("report.sweepFile")));
        }
    }

    private void origins() {
        blocks.add(Block.chapter(Message.of("report.origins")));
        List<Text> headings =
                List.of(Message.of("report.quantity"), Message.of("report.kind"), Message.of("report.origin"));
        List<List<Text>> rows = new ArrayList<>();
        Map<Quantity, Source> sources = report.scenario().data().sources();
        sources.forEach((quantity, source) -> rows.add(List.of(quantity, report.kindOfData(quantity), origin(source))));
        grid(Series.of(1.3, 1.3, 4.4), headings, rows.stream());
        blocks.add(Block.small(Message.of("report.kindsOfHours")));
        blocks.add(Block.heading(Message.of("report.warnings")));
        List<Message> warnings = report.warnings();
        if (warnings.isEmpty()) {
            blocks.add(Block.body(Message.of("report.noWarnings")));
        }
        warnings.forEach(warning -> blocks.add(Block.caution(warning)));
        blocks.add(Block.heading(Message.of("report.method")));
        long seed = report.request().seed();
        Text weatherSeed = report.show(WeatherInputs.SEED);
        Text loadSeed = report.show(LoadInputs.SEED);
        blocks.add(Block.body(Message.of("report.methodText", Version.number(), seed, weatherSeed, loadSeed)));
    }

    private static Text origin(Source source) {
        return source instanceof Source.Hourly hourly && !hourly.years().isEmpty()
                ? Message.of(
                        "report.originOfRecord", source.origin(), hourly.years().size())
                : Text.of(source.origin());
    }

    private void compare(Stream<Map.Entry<Text, Outcome>> named) {
        List<Map.Entry<Text, Outcome>> designs = named.toList();
        if (!designs.isEmpty()) {
            blocks.addAll(DesignGrid.of(report.result(), designs));
        }
    }

    private void charts(double heightPt, Picture... pictures) {
        blocks.addAll(Picture.row(report, heightPt, pictures));
    }
}
