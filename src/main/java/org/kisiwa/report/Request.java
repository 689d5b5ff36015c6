package org.kisiwa.report;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kisiwa.project.Project;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Pareto;
import org.kisiwa.study.Study;
import org.kisiwa.study.StudyContext;
import org.kisiwa.study.Sweep;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.text.Language;

/**
 * A report that is asked for, on a project's selected scenario.
 *
 * @param beside the names of other scenarios to show among the alternatives
 * @param date the one that the report bears
 * @param language that of the PDF, the pictures and the workbook
 */
public record Request(
        Project project, Set<Section> sections, List<String> beside, long seed, LocalDate date, Language language) {
    public Request {
        sections = Set.copyOf(sections);
        beside = beside.stream()
                .distinct()
                .filter(name -> project.indexOf(name) != project.selected())
                .toList();
    }

    /** In English. */
    public Request(Project project, Set<Section> sections, List<String> beside, long seed, LocalDate date) {
        this(project, sections, beside, seed, date, Language.ENGLISH);
    }

    /** In English, and dated today. */
    public Request(Project project, Set<Section> sections, List<String> beside, long seed) {
        this(project, sections, beside, seed, LocalDate.now(ZoneId.systemDefault()));
    }

    /** The studies that the sections need, and that are missing, unfinished or out of date. */
    public List<Study.Kind> studiesToRun() {
        return Stream.of(Study.Kind.TECHNOLOGY, Study.Kind.PARETO, Study.Kind.SWEEP)
                .filter(kind -> needs(kind) && study(kind).isEmpty())
                .toList();
    }

    public Request in(Language other) {
        return new Request(project, sections, beside, seed, date, other);
    }

    /** Runs them, each with the options that it last had. */
    public Request withStudiesRun(StudyContext context) {
        Project next = project;
        for (Study.Kind kind : studiesToRun()) {
            Scenario basis = project.current();
            Study study = switch (kind) {
                case PARETO ->
                    project.study(kind).map(Pareto::of).orElse(Pareto.DEFAULT).run(basis, context);
                case SWEEP -> Sweep.of(project.study(kind).orElseThrow()).run(basis, context);
                default -> Comparison.run(kind, basis, context);
            };
            context.watcher().found(study);
            next = next.withStudy(study);
        }
        return new Request(next, sections, beside, seed, date, language);
    }

    Uncertainty futures(StudyContext context) {
        return Uncertainty.run(project.current(), project.study(Study.Kind.PINNED), context);
    }

    /** A study that is wanted and holds for the scenario. */
    Optional<Study> study(Study.Kind kind) {
        return project.study(kind)
                .filter(study -> needs(kind) && study.complete() && study.isCurrentFor(project.current()))
                .map(study -> study.underTermsOf(project.current()));
    }

    private boolean needs(Study.Kind kind) {
        return switch (kind) {
            case SYSTEM, TECHNOLOGY -> sections.contains(Section.ALTERNATIVES);
            case PARETO -> sections.contains(Section.TRADE_OFFS);
            case SWEEP ->
                sections.contains(Section.RISKS) && project.study(kind).isPresent();
            default -> false;
        };
    }
}
