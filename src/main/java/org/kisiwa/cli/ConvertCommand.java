package org.kisiwa.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.study.CurrencyChange;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Write a copy of a project with every price in another currency.",
        footer = "  kisiwa convert site.kisiwa --currency KES --rate 129 --out site-kes.kisiwa")
final class ConvertCommand implements Runnable {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(paramLabel = "PROJECT", description = "A .kisiwa file. The old currency is that of its first scenario.")
    private Path file = Path.of("");

    @Option(
            names = "--currency",
            required = true,
            paramLabel = "NAME",
            description = "The new currency's name or symbol.")
    private String currency = "";

    @Option(
            names = "--rate",
            required = true,
            paramLabel = "NUMBER",
            description = "What one unit of the old currency is in the new.")
    private String rate = "";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The .kisiwa file to write.")
    private Path out = Path.of("");

    @Option(names = "--force", description = "Replace that file if it exists.")
    private boolean force;

    @Override
    public void run() {
        Project project = ProjectFile.open(file);
        CurrencyChange change = new CurrencyChange(
                project.scenarios().get(0).settings().get(GeneralInputs.CURRENCY),
                currency.strip(),
                Numbers.parse(rate));
        if (out.toFile().length() > 0 && !Files.isDirectory(out) && !force) {
            throw InputException.of("project.new.exists", out);
        }
        ProjectFile.save(project.converted(change), out);
        terminal.print(project.describe(change));
    }
}
