package org.kisiwa.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.project.Cover;
import org.kisiwa.report.Csv;
import org.kisiwa.report.Report;
import org.kisiwa.report.Request;
import org.kisiwa.report.Section;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description =
                "Write a folder with a PDF for funders, charts and tables. Missing or stale studies are run first.",
        footer = "  kisiwa report site.kisiwa --out report --set business.tariffPerKwh=0.3")
final class ReportCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Mixin
    private ProjectOptions options = new ProjectOptions();

    @Mixin
    private SeedOption seed = new SeedOption();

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
    public Integer call() throws IOException {
        ProjectOptions.Opened opened = options.open();
        List<Section> all = List.of(Section.values());
        Request request = new Request(
                opened.project()
                        .select(opened.index())
                        .withCover(cover(opened.project().cover())),
                Set.copyOf(
                        sections.isEmpty()
                                ? all
                                : sections.stream()
                                        .map(name -> Choice.parse(Message.of("cli.report.section"), all, name))
                                        .toList()),
                beside,
                seed.value());
        if (!beside.isEmpty() && !request.sections().contains(Section.ALTERNATIVES)) {
            throw InputException.of("cli.report.besideWithoutAlternatives");
        }
        Report.Written written = options.run(
                terminal,
                seed.value(),
                context -> Report.write(request, semicolon ? Csv.SEMICOLON : Csv.COMMA, folder, context));
        List<String> files = written.files().stream().map(Path::toString).toList();
        List<Message> warnings = seed.after(
                written.warnings(),
                request.sections().contains(Section.RISKS)
                        || !request.studiesToRun().isEmpty());
        if (options.json()) {
            JsonOutput.print(terminal.out(), json -> {
                json.texts("files", files);
                for (BusinessFigure figure : BusinessFigure.values()) {
                    json.number(figure.key(), figure.of(written.business()));
                }
                json.messages("warnings", warnings);
                json.messages("notes", written.notes());
            });
        } else {
            files.forEach(terminal.out()::println);
            ResultText.warnings(terminal.out(), warnings);
            ResultText.notes(terminal.out(), written.notes());
        }
        return 0;
    }

    private Cover cover(Cover saved) {
        Cover cover = saved.withTitle(Objects.requireNonNullElse(title, saved.title()))
                .withOrganisation(Objects.requireNonNullElse(organisation, saved.organisation()));
        return logo == null ? cover : cover.withLogo(logo);
    }
}
