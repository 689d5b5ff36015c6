package org.kisiwa.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.project.Version;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Language;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code kisiwa} command. With no subcommand it opens the window. */
@Command(
        name = "kisiwa",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = KisiwaCommand.VersionLine.class,
        sortOptions = false,
        usageHelpAutoWidth = true,
        description =
                "Designs off-grid hybrid microgrids: PV, wind, battery and a backup generator. With no command, opens the window.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:no window can open, or a fault in Kisiwa",
            "2:bad input",
            "3:nothing meets the limits; the closest result is still printed"
        },
        footerHeading = "%nExample:%n",
        footer = "  kisiwa optimize sample-sites/timbila.kisiwa --set generator.fuelPrice=1.4")
public final class KisiwaCommand implements Callable<Integer> {
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;

    private static final List<Class<?>> COMMANDS = List.of(
            NewCommand.class,
            DownloadCommand.class,
            InspectCommand.class,
            ConvertCommand.class,
            SimulateCommand.class,
            OptimizeCommand.class,
            FinanceCommand.class,
            CompareCommand.class,
            ParetoCommand.class,
            SweepCommand.class,
            TornadoCommand.class,
            BatteryPriceCommand.class,
            UncertaintyCommand.class,
            YieldCommand.class,
            DemandCommand.class,
            DispatchCommand.class,
            StressCommand.class,
            ControlCommand.class,
            ReportCommand.class,
            InputsCommand.class);

    /** Opens the window and returns when it closes, with the reason if it could not open. */
    public interface WindowOpener {
        Optional<String> open(Optional<Path> project, Optional<Language> language);
    }

    static final class VersionLine implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Kisiwa " + Version.number()};
        }
    }

    static final class LanguageKey implements CommandLine.ITypeConverter<Language> {
        @Override
        public Language convert(String key) {
            try {
                return Choice.parse(Message.of("language.title"), List.of(Language.values()), key);
            } catch (InputException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        }
    }

    private final WindowOpener window;

    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(arity = "0..1", paramLabel = "PROJECT", description = "A .kisiwa file to open in the window.")
    private @Nullable Path project;

    @Option(
            names = "--language",
            paramLabel = "en|fr",
            scope = CommandLine.ScopeType.INHERIT,
            converter = LanguageKey.class,
            description =
                    "The language of messages, and of a report or the window. JSON and CSV never change. Default: English, or the window's own setting.")
    private @Nullable Language language;

    private KisiwaCommand(WindowOpener window) {
        this.window = window;
    }

    Wording wording() {
        return Wording.KEYS.in(Objects.requireNonNullElse(language, Language.ENGLISH));
    }

    /** Runs a command line and returns its exit code. */
    public static int run(String[] args, PrintWriter out, PrintWriter err, WindowOpener window) {
        KisiwaCommand root = new KisiwaCommand(window);
        CommandLine line = new CommandLine(root);
        needed(args).forEach(line::addSubcommand);
        if (args.length > 1
                && !args[0].startsWith("-")
                && !args[1].startsWith("-")
                && !line.getSubcommands().containsKey(args[0])) {
            err.println(Wording.KEYS.say("cli.notACommand", Names.excerpt(args[0], 80)));
            return BAD_INPUT;
        }
        int code = line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, given) -> {
                    err.println(root.wording()
                            .say(
                                    "cli.badUsage",
                                    String.valueOf(problem.getMessage()),
                                    problem.getCommandLine().getCommandSpec().qualifiedName()));
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((problem, command, parsed) -> root.report(problem, err))
                .execute(args);
        out.flush();
        err.flush();
        return code;
    }

    /** Reading every command's options takes a fifth of a second, so only those that could be meant are read. */
    private static List<Class<?>> needed(String[] args) {
        if (args.length == 0 || (args.length == 1 && args[0].endsWith(ProjectFile.EXTENSION))) {
            return List.of();
        }
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    private int report(Exception problem, PrintWriter err) {
        if (problem instanceof InputException refusal) {
            err.println("kisiwa: " + wording().of(refusal.problem()));
            return BAD_INPUT;
        }
        err.println(wording().say("cli.fault"));
        problem.printStackTrace(err);
        return FAULT;
    }

    @Override
    public Integer call() {
        if (project != null && !Files.exists(project)) {
            throw InputException.of("cli.notACommandOrFile", project);
        }
        Optional<String> failure = window.open(Optional.ofNullable(project), Optional.ofNullable(language));
        failure.ifPresent(reason -> terminal.tell(Message.of("text.about", "kisiwa", reason)));
        return failure.isPresent() ? FAULT : 0;
    }
}
