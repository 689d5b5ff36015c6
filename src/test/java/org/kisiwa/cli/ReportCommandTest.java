package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.Fixtures;
import org.kisiwa.input.Input;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.report.Csv;
import org.kisiwa.report.Report;
import org.kisiwa.report.Request;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.study.StudyContext;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Remedies;

class ReportCommandTest {
    private static final String NAME = "=../Île Ŋɔ́ Côte";

    @TempDir
    private Path folder;

    private Path site;
    private Path out;

    @BeforeEach
    void save() {
        site = folder.resolve("site.kisiwa");
        out = folder.resolve("out");
        ProjectFile.save(
                Project.of(
                        "Électrification",
                        Fixtures.timbila("business.tariffPerKwh=0.3 business.connections=100")
                                .withName(NAME)),
                site);
    }

    private List<NamedCsvRecord> table(String name, char separator) throws IOException {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .detectBomHeader(true)
                .ofNamedCsvRecord(out.resolve(name))) {
            return csv.stream().toList();
        }
    }

    private String pdfText(int lastPage) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(out.resolve("report.pdf").toFile())) {
            pdf.getPage(0)
                    .getResources()
                    .getFontNames()
                    .forEach(name -> assertThat(Assertions.assertDoesNotThrow(
                                            () -> pdf.getPage(0).getResources().getFont(name))
                                    .isEmbedded())
                            .isTrue());
            PDFTextStripper text = new PDFTextStripper();
            text.setEndPage(lastPage);
            return text.getText(pdf).replaceAll("\\s+", " ");
        }
    }

    @Test
    void theWholeReportAgreesWithTheSimulationAndKeepsTextAsText() throws IOException {
        ImageIO.write(
                new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB),
                "jpg",
                folder.resolve("logo.jpg").toFile());
        Run run = Run.of(
                "report", site, "--organisation Coopérative --json --out", out, "--logo", folder.resolve("logo.jpg"));
        assertThat(run.code()).as(run.err()).isZero();
        JsonNode simulated = Run.of("simulate", site, "--json").json();
        double npc = simulated.get("npc").asDouble();

        List<NamedCsvRecord> years = table("cash-flow.csv", ',');
        assertThat(years).hasSize(26);
        assertThat(years.stream()
                        .mapToDouble(row -> Double.parseDouble(row.getField("discounted_cost")))
                        .sum())
                .isCloseTo(npc, within(1e-3));
        Map<String, String> summary = table("summary.csv", ',').stream()
                .collect(Collectors.toMap(row -> row.getField("key"), row -> row.getField("value"), (a, b) -> a));
        assertThat(Double.parseDouble(summary.get("lcoe")))
                .isCloseTo(simulated.get("lcoe").asDouble(), within(1e-10));
        assertThat(summary).containsEntry("scenario", "'" + NAME);
        assertThat(table("hourly.csv", ',')).hasSize(8760);
        assertThat(table("comparison.csv", ',')).hasSize(6);
        assertThat(table("pareto.csv", ',')).hasSize(200);
        assertThat(table("assumptions.csv", ',').stream().map(row -> row.getField("key")))
                .containsAll(Inputs.ALL.stream().map(Input::key).toList());
        for (String chart :
                "diagram dispatch soc monthly-energy costs cash-flow technology-comparison technology-radar pareto sensitivity"
                        .split(" ")) {
            assertThat(ImageIO.read(out.resolve(chart + ".png").toFile()).getWidth())
                    .isEqualTo(2700);
        }
        assertThat(pdfText(1))
                .contains(
                        "Électrification",
                        "Coopérative",
                        "Funding requested",
                        "synthetic",
                        "Page 1 of",
                        String.format(
                                Locale.ROOT,
                                "$%,.0f",
                                Numbers.significant(simulated.get("capital").asDouble(), 3)));
        assertThat(pdfText(99))
                .contains("Search seed: 1", "Round-trip efficiency", String.format(Locale.ROOT, "$%,.0f", npc))
                .doesNotContain("out of date")
                .doesNotContainPattern(Remedies.INSTRUCTION)
                .doesNotContainPattern("(?i)breaks?.even|pay.?back|equity IRR|DSCR");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .containsExactlyInAnyOrder("site.kisiwa", "logo.jpg", "out");
        }
    }

    @Test
    void sectionsAndSemicolonsCanBeChosenAndPublishedEquationsAreFlagged() throws IOException {
        Files.createDirectories(out);
        Files.writeString(out.resolve("pareto.csv"), "old");
        Run run = Run.of("report", site, "--semicolon --sections assumptions --set conventions=published --out", out);
        assertThat(run.out()).contains("earlier report", "pareto.csv");
        assertThat(table("cash-flow.csv", ';').get(1).getField("discounted_cost"))
                .matches("\\d+,\\d+");
        assertThat(pdfText(1)).contains("not for a real project");
        assertThat(out.resolve("costs.png")).doesNotExist();
    }

    @Test
    void withEverySizeFixedThereIsNothingToTrade() throws IOException {
        Run.of(
                "report",
                site,
                "--sections trade-offs --set search.sizePv=false --set search.sizeWind=false --set search.sizeBattery=false --out",
                out);
        assertThat(table("pareto.csv", ',')).hasSize(1);
        assertThat(pdfText(9)).contains("found only one design").doesNotContain("1 designs");
    }

    @Test
    void aFailedOrCancelledExportLeavesEarlierFilesWhole() throws IOException {
        Files.createDirectories(out.resolve("assumptions.csv"));
        Files.writeString(out.resolve("report.pdf"), "earlier");
        Run.of("report", site, "--sections assumptions --out", out).assertRefused("assumptions.csv");
        Request request = new Request(ProjectFile.open(site), Set.of(), List.of(), 1);
        StudyContext cancelling = new StudyContext(
                Fixtures.WORKERS,
                (done, text) -> {
                    if (done == 1) {
                        throw new CancellationException();
                    }
                },
                1);
        assertThatThrownBy(() -> Report.write(request, Csv.COMMA, out, cancelling))
                .isInstanceOf(CancellationException.class);
        assertThat(out.resolve("report.pdf")).hasContent("earlier");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("report.pdf", "assumptions.csv");
    }

    @Test
    void mistakesAreNamed() {
        Run.of("report", site, "--out", site).assertRefused("is a file");
        Run.of("report", site, "--out", out, "--logo", site).assertRefused("PNG or JPEG");
        Run.of("report", site, "--out", out, "--beside Nowhere").assertRefused("no scenario called");
        Run.of("report", site, "--out", out, "--sections money").assertRefused("finances");
    }
}
