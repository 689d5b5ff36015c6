package org.kisiwa.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.WeatherRecord;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.project.Cover;
import org.kisiwa.project.Project;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.sizing.AutoValues;
import org.kisiwa.sizing.Chance;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.DemandCases;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.Study;
import org.kisiwa.study.StudyContext;
import org.kisiwa.study.Tornado;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.study.YieldStudy;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

/** All the figures of one report, worked out once for its PDF, pictures and tables. A study that has not been run has no rows. */
record ReportData(
        Request request,
        Analysis analysis,
        BusinessCase business,
        Map<Study.Kind, List<Outcome>> studies,
        Optional<Chance> chance,
        Optional<Risks> risks) {
    /** That of the PDF and the pictures. The tables are for scripts, and name inputs by their keys. */
    static final Wording WORDING = Wording.REPORT;

    /** What the chapter on risks rests on. */
    record Risks(
            Uncertainty futures,
            Tornado tornado,
            Optional<Tornado> ofReturn,
            Optional<YieldStudy> weather,
            Optional<DemandCases> demand) {}

    /** {@code futures} is asked only if they are wanted. */
    static ReportData of(Request request, Supplier<Uncertainty> futures) {
        Project project = request.project();
        Analysis analysis = new Evaluator(project.current()).analyse();
        Settings present = project.current().settings();
        Map<Study.Kind, List<Outcome>> studies = new EnumMap<>(Study.Kind.class);
        for (Study.Kind kind : Study.Kind.values()) {
            UnaryOperator<Outcome> asNow = row -> kind == Study.Kind.SWEEP ? row : row.under(present);
            Optional<List<Outcome>> outcomes = request.study(kind).map(Outcome::of);
            outcomes.ifPresent(
                    rows -> studies.put(kind, rows.stream().map(asNow).toList()));
        }
        if (!request.beside().isEmpty() && request.sections().contains(Section.ALTERNATIVES)) {
            Stream<Scenario> others =
                    request.beside().stream().map(name -> project.scenarios().get(project.indexOf(name)));
            Study all = Comparison.scenarios(
                    Stream.concat(Stream.of(project.current()), others).toList());
            Outcome proposed = new Outcome(all.rows().get(0), analysis.result(), analysis.warnings());
            studies.put(Study.Kind.SCENARIO, Outcome.of(all, List.of(proposed), (done, text) -> {}));
        }
        BusinessCase business = BusinessCase.of(analysis);
        boolean hasConfidence = present.get(SearchInputs.CONFIDENCE).isPresent();
        boolean hasRisks = request.sections().contains(Section.RISKS);
        Optional<Uncertainty> drawn = hasConfidence || hasRisks ? Optional.of(futures.get()) : Optional.empty();
        Optional<Chance> chance = drawn.filter(any -> hasConfidence).map(Uncertainty::chance);
        ReportData report = new ReportData(request, analysis, business, studies, chance, Optional.empty());
        return new ReportData(
                request,
                analysis,
                business,
                studies,
                chance,
                drawn.filter(any -> hasRisks).map(report::risks));
    }

    /** Adds the cases of demand that need searches. A report on one typical year has no second stage. */
    ReportData withStagesSearched(StudyContext context) {
        Optional<Risks> searched = risks.map(own -> !settings().get(LifetimeInputs.EVERY_YEAR)
                ? own
                : new Risks(
                        own.futures(),
                        own.tornado(),
                        own.ofReturn(),
                        own.weather(),
                        Optional.of(DemandCases.run(scenario(), context))));
        return new ReportData(request, analysis, business, studies, chance, searched);
    }

    Optional<YieldStudy> weather() {
        return risks.flatMap(Risks::weather);
    }

    Optional<DemandCases> demand() {
        return risks.flatMap(Risks::demand);
    }

    /** Those on the design, and then those on its business case. */
    List<Message> warnings() {
        List<Message> onChance = chance.map(known -> known.warnings(result())).orElse(List.of());
        return Stream.of(onChance, analysis.warnings(), business.warnings())
                .flatMap(List::stream)
                .toList();
    }

    /** Without network and staff any return flatters the project, so the PDF then gives none, and nothing that follows from one. */
    boolean countsWholeProject() {
        return accounts().hasNetworkAndStaff();
    }

    boolean showsReturns() {
        return countsWholeProject() && business.hasTariff();
    }

    boolean hasLoan() {
        return accounts().loanDrawn() > 0;
    }

    Accounts accounts() {
        return business.accounts();
    }

    Optional<Uncertainty> futures() {
        return risks.map(Risks::futures);
    }

    List<Outcome> rows(Study.Kind kind) {
        return studies.getOrDefault(kind, List.of());
    }

    boolean has(Section section) {
        return request.sections().contains(section);
    }

    Scenario scenario() {
        return analysis.scenario();
    }

    Result result() {
        return analysis.result();
    }

    Settings settings() {
        return scenario().settings();
    }

    Cover cover() {
        return request.project().cover();
    }

    String title() {
        return cover().title().isEmpty() ? request.project().name() : cover().title();
    }

    Text show(Metric metric) {
        return metric.format(result());
    }

    Text show(BusinessFigure figure) {
        return figure.format(business);
    }

    Text show(Input<?> input) {
        Text shown = settings().display(input);
        if (input instanceof AutoInput auto && settings().get(auto).isEmpty()) {
            OptionalDouble meant = AutoValues.of(auto, analysis);
            if (meant.isPresent()) {
                return Message.of("value.named", shown, auto.unit().format(meant.getAsDouble(), settings()));
            }
        }
        return shown;
    }

    /** Whether a quantity's hours were made from means or a profile, or taken as they came. */
    Text kindOfData(Quantity quantity) {
        return Message.of(scenario().data().isSynthetic(quantity) ? "report.syntheticHours" : "report.importedHours");
    }

    private Risks risks(Uncertainty futures) {
        boolean hasReturn = showsReturns() && Double.isFinite(Metric.EQUITY_IRR.of(result()));
        List<Tornado> tornadoes =
                Tornado.of(scenario(), hasReturn ? List.of(Metric.LCOE, Metric.EQUITY_IRR) : List.of(Metric.LCOE));
        return new Risks(
                futures,
                tornadoes.get(0),
                tornadoes.stream().skip(1).findFirst(),
                Optional.of(scenario())
                        .filter(own -> WeatherRecord.isIn(own.data()))
                        .map(YieldStudy::of),
                Optional.of(scenario())
                        .filter(own -> !Horizon.isStaged(own.settings()))
                        .map(DemandCases::asBuilt));
    }
}
