package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.Fixtures;
import org.kisiwa.Records;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.result.Metric;
import org.kisiwa.result.YearFigure;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.ScheduleFigure;
import org.kisiwa.study.Study;

/**
 * Scripts rely on every name that a release has offered. Lines are added to the list, and never taken out or changed.
 * It names a JSON field by its command and path, and a column by its table and position.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReleasedNamesTest {
    private static final Path LIST = Path.of("src/test/resources/formats/released-names.txt");

    /** Its stored sweep makes the report write sweep.csv. */
    private static final Path SITE = Path.of("src/test/resources/formats/version-1-every-study.kisiwa");

    private static final String QUICK = "--set finance.years=3 --set stage.year=2 --set uncertainty.draws=20"
            + " --set search.sizeWind=false --set search.pvMin=230 --set search.pvMax=232"
            + " --set search.batteryMinKwh=200 --set search.batteryMaxKwh=201";
    private static final String EVERY_YEAR = "--set finance.simulateEveryYear=true";

    private final Set<String> offered = new LinkedHashSet<>();
    private final Set<String> commandsRun = new HashSet<>();

    @BeforeAll
    void runEveryCommand(@TempDir Path folder) throws IOException {
        importAndSimulate(folder);
        withYearsOfWeather(folder);
        study(folder);
        commands().forEach(this::addOptions);
        Inputs.ALL.forEach(input -> offered.add("input " + input.key()));
        Metric.ALL.forEach(figure -> offered.add("result " + figure.key()));
        Arrays.stream(BusinessFigure.values()).forEach(figure -> offered.add("business " + figure.key()));
        Arrays.stream(ScheduleFigure.values()).forEach(figure -> offered.add("schedule " + figure.key()));
        Arrays.stream(YearFigure.values()).forEach(figure -> offered.add("year " + figure.key()));
    }

    @Test
    void noneIsGoneAndNoColumnHasMoved() throws IOException {
        List<String> gone = new ArrayList<>(Files.readAllLines(LIST));
        gone.removeAll(offered);
        assertThat(gone).as("released names that are gone or have moved").isEmpty();
    }

    @Test
    void everyNameIsListed() throws IOException {
        List<String> unlisted = new ArrayList<>(offered);
        unlisted.removeAll(Files.readAllLines(LIST));
        assertThat(unlisted).as("names to add to " + LIST).isEmpty();
    }

    @Test
    void everyCommandThatPrintsJsonIsRun() {
        assertThat(commands().filter(command -> offered.contains("option " + command + " --json")))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(commandsRun);
    }

    /** The site has every quantity that a file can give. */
    private void importAndSimulate(Path folder) throws IOException {
        Path weather = Fixtures.writeYear(
                folder.resolve("weather.csv"),
                "ghi_w_m2,poa_w_m2,temp_c,wind_m_s,pv_kw_per_kw,wind_kw_per_kw",
                hour -> hour % 24 >= 6 && hour % 24 < 18 ? "500,500,25,5,0.5,0.3" : "0,0,20,4,0,0.2");
        Path load = Fixtures.writeYear(folder.resolve("load.csv"), "load_kw", hour -> Integer.toString(5 + hour % 3));
        Path site = folder.resolve("site.kisiwa");
        Path hours = folder.resolve("hours.csv");
        Path report = folder.resolve("assumptions");

        run("inspect", "weather", weather);
        run("inspect", "load", load);
        run("new", site, "--weather", weather, "--load", load);
        run("simulate", site, "--hourly", hours);
        addTable("--hourly", hours);
        run("report", site, "--sections assumptions --out", report);
        addTable("assumptions.csv", report.resolve("assumptions.csv"));
    }

    private void withYearsOfWeather(Path folder) throws IOException {
        Path site = folder.resolve("years.kisiwa");
        Path report = folder.resolve("risks");
        ProjectFile.save(Project.of("Years", Records.threeYears("finance.years=3 uncertainty.draws=10")), site);
        run("simulate", site, EVERY_YEAR);
        run("yield", site);
        run("report", site, "--sections risks --out", report);
        addTable("weather-years.csv", report.resolve("weather-years.csv"));
    }

    private void study(Path folder) throws IOException {
        Path timetable = folder.resolve("timetable.csv");
        Path report = folder.resolve("report");

        run("simulate", SITE, QUICK, EVERY_YEAR);
        run("optimize", SITE, QUICK, EVERY_YEAR);
        for (Study.Kind kind : Comparison.KINDS) {
            run("compare", SITE, QUICK, "--by", kind.key());
        }
        run("pareto", SITE, QUICK, "--points 2");
        run("sweep", SITE, QUICK, "--vary generator.fuelPrice=1:2:2");
        run("tornado", SITE, QUICK);
        run("finance", SITE, QUICK, "--set business.connections=100");
        run("battery-price", SITE, QUICK);
        run("uncertainty", SITE, QUICK);
        run("demand", SITE, QUICK);
        run("stress", SITE, QUICK, "--day 1");
        run("control", SITE, QUICK, "--days 1");
        run("dispatch", SITE, QUICK, "--day 1 --timetable", timetable);
        addTable("--timetable", timetable);
        run("report", SITE, QUICK, EVERY_YEAR, "--out", report);
        try (DirectoryStream<Path> tables = Files.newDirectoryStream(report, "*.csv")) {
            for (Path table : tables) {
                addTable(table.getFileName().toString(), table);
            }
        }
    }

    private void run(String command, Object... arguments) throws IOException {
        Run run = Run.of(Stream.concat(Stream.of(command, "--json"), Arrays.stream(arguments))
                .toArray());
        assertThat(run.code()).as(command + ": " + run.err()).isZero();
        commandsRun.add(command);
        addFields(command, "", run.json());
    }

    private void addFields(String command, String path, JsonNode node) {
        if (node.isArray()) {
            node.forEach(item -> addFields(command, path + "[]", item));
        }
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            String fieldPath = path.isEmpty() ? field.getKey() : path + "." + field.getKey();
            offered.add("json " + command + " " + fieldPath);
            addFields(command, fieldPath, field.getValue());
        }
    }

    private void addTable(String name, Path file) throws IOException {
        try (CsvReader<CsvRecord> csv =
                CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
            List<CsvRecord> rows = csv.stream().toList();
            List<String> headings = rows.get(0).getFields();
            for (int column = 0; column < headings.size(); column++) {
                offered.add("column " + name + " " + (column + 1) + " " + headings.get(column));
            }
            if (headings.get(0).equals("key")) {
                rows.stream().skip(1).forEach(row -> offered.add("key " + name + " " + row.getField(0)));
            }
        }
    }

    private void addOptions(String command) {
        inHelp("(?m)^ {2,6}(?:-\\w, )?(--[a-z-]+)", command)
                .forEach(option -> offered.add("option " + command + " " + option));
    }

    private static Stream<String> commands() {
        return inHelp("(?m)^  ([a-z][a-z-]+)(?:, [a-z]+)? {2,}[A-Z]", "");
    }

    private static Stream<String> inHelp(String pattern, String command) {
        return Pattern.compile(pattern)
                .matcher(Run.of(command, "--help").out())
                .results()
                .map(found -> found.group(1));
    }
}
