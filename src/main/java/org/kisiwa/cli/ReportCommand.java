package org.kisiwa.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.project.Cover;
import org.kisiwa.project.Project;
import org.kisiwa.report.Csv;
import org.kisiwa.report.Report;
import org.kisiwa.report.Request;
import org.kisiwa.report.Section;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description =
                "Write a folder with a PDF for funders, charts and tables. Missing or stale studies are run first.",
        footer = "  kisiwa report site.kisiwa --out report --set business.tariffPerKwh=0.3")
final class ReportCommand extends SeededCommand {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder to write to. It is made if need be.")
    private Path folder = Path.of("");

    @Option(
            names = "--sections",
            split = ",",
            paramLabel = "NAME",
            description = "Any of site, design, alternatives, trade-offs, finances, risks, assumptions. Default: all.")
    private List<String> sections = new ArrayList<>();

    @Option(
            names = "--beside",
            paramLabel = "NAME",
            description = "Another scenario to show among the alternatives. Repeatable.")
    private List<String> beside = new ArrayList<>();

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "Default: the saved title, or else the project's name.")
    private @Nullable String title;

    @Option(
            names = {"--organisation", "--organization"},
            paramLabel = "TEXT",
            description = "Who the report is from.")
    private @Nullable String organisation;

    @Option(names = "--logo", paramLabel = "FILE", description = "A PNG or JPEG picture for the first page.")
    private @Nullable Path logo;

    @Option(names = "--semicolon", description = "Write tables with semicolons and decimal commas.")
    private boolean semicolon;

    @Override
    public Integer call() {
        Opened opened = open();
        Project chosen = opened.project().select(opened.index());
        Request request = new Request(chosen.withCover(cover(chosen.cover())), chosenSections(), beside, seed())
                .in(terminal.wording().language());
        if (!beside.isEmpty() && !request.sections().contains(Section.ALTERNATIVES)) {
            throw InputException.of("cli.report.besideWithoutAlternatives");
        }
        Csv csv = semicolon ? Csv.SEMICOLON : Csv.COMMA;
        Report.Written written = run(context -> Report.write(request, csv, folder, context));
        List<String> files = written.files().stream().map(Path::toString).toList();
        boolean draws = request.sections().contains(Section.RISKS)
                || !request.studiesToRun().isEmpty();
        List<Message> warnings = withSeedWarning(written.warnings(), draws);
        if (asJson) {
            terminal.json(json -> {
                json.texts("files", files);
                for (BusinessFigure figure : BusinessFigure.values()) {
                    json.number(figure.key(), figure.of(written.business()));
                }
                json.messages("warnings", warnings);
                json.messages("notes", written.notes());
            });
        } else {
            files.forEach(terminal.out()::println);
            terminal.warnings(warnings);
            terminal.notes(written.notes());
        }
        return 0;
    }

    private Set<Section> chosenSections() {
        List<Section> all = List.of(Section.values());
        Stream<Section> named =
                sections.stream().map(name -> Choice.parse(Message.of("cli.report.section"), all, name));
        return Set.copyOf(sections.isEmpty() ? all : named.toList());
    }

    private Cover cover(Cover saved) {
        Cover cover = saved.withTitle(Objects.requireNonNullElse(title, saved.title()))
                .withOrganisation(Objects.requireNonNullElse(organisation, saved.organisation()));
        return logo == null ? cover : cover.withLogo(logo);
    }
}
