package org.kisiwa.equipment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.kisiwa.Fixtures;
import org.kisiwa.chart.DesignCharts;
import org.kisiwa.chart.DispatchChart;
import org.kisiwa.chart.Figure;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.plant.Components;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.report.Csv;
import org.kisiwa.report.Report;
import org.kisiwa.report.Request;
import org.kisiwa.report.Section;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Tornado;
import org.kisiwa.study.Uncertainty;
import org.kisiwa.text.Wording;
import org.kisiwa.time.Series;

/**
 * What {@link NewSourceTest} checks. The load is a steady 10 kW. A 2 kW turbine at half its rating gives 0.8 kW through a converter of
 * 80%, so five serve 4 kW, and thirteen are the fewest that serve it all.
 */
public final class TidalChecks {
    private static final String FIVE_TURBINES =
            "tidal.count=5 tidal.flowShare=0.5 converter.efficiency=0.8 generator.ratedKw=0 search.sizePv=false search.sizeBattery=false finance.nominalRate=0.057 uncertainty.draws=10 ";

    private TidalChecks() {}

    private static Scenario site(String assignments) {
        return Fixtures.squareSite(FIVE_TURBINES + assignments);
    }

    private static Tidal tidal() {
        return Components.only(Tidal.class);
    }

    public static void isSimulated(Path folder) {
        Analysis analysis = Fixtures.analyse(site(""));
        assertThat(analysis.result().totals().dpsp()).isCloseTo(0.6, within(1e-9));
        assertThat(analysis.steps().get(3).renewableKw()).isEqualTo(5);
    }

    public static void isSearched(Path folder) {
        assertThat(Fixtures.optimize(site("weights.repg=5"), 1)
                        .analysis()
                        .result()
                        .design()
                        .first(tidal()))
                .isEqualTo(13);
    }

    public static void isCosted(Path folder) {
        // 10 kW at 1,000, and 2% of that for 25 years at a real rate of zero.
        assertThat(Fixtures.simulate(site("")).costs().total(tidal())).isCloseTo(15_000, within(1e-6));
    }

    public static void isCharted(Path folder) {
        Analysis analysis = Fixtures.analyse(site(""));
        Figure dispatch = DispatchChart.of(analysis, TimeWindow.days(0, 1), 600);
        assertThat(Wording.LABELS.ofAll(dispatch.data().get().headings())).contains("Tidal (kW)");
        assertThat(dispatch.chart(Wording.LABELS).createBufferedImage(600, 300).getRGB(0, 0, 600, 300, null, 0, 600))
                .contains(0xFF123456);
        assertThat(DesignCharts.costsByPart(analysis.result()).data().get().rows())
                .anyMatch(row -> row.get(0).equals(tidal()) && row.contains(10_000.0));
    }

    public static void isSaved(Path folder) {
        Path file = folder.resolve("river.kisiwa");
        ProjectFile.save(Project.of("River", site("search.tidalMax=40")), file);
        assertThat(ProjectFile.open(file).current()).isEqualTo(site("search.tidalMax=40"));
    }

    public static void isReported(Path folder) throws IOException {
        Path report = folder.resolve("report");
        Report.write(
                new Request(
                        Project.of("River", site("")),
                        Set.of(Section.SITE, Section.DESIGN, Section.ALTERNATIVES, Section.ASSUMPTIONS),
                        List.of(),
                        1),
                Csv.COMMA,
                report,
                Fixtures.CONTEXT);
        try (PDDocument pdf = Loader.loadPDF(report.resolve(Report.PDF).toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("10 kW of river turbines (5)", "4,380 kWh", "Share of the rated flow");
        }
        assertThat(Files.readString(report.resolve("summary.csv")))
                .contains("tidalCount,River turbines,5", "tidalKw,Tidal rating,10");
        assertThat(Files.readAllLines(report.resolve("hourly.csv")).get(0)).endsWith(",soc,tidal_kw");
        assertThat(Files.readAllLines(report.resolve("cash-flow.csv")).get(0)).endsWith(",network_upkeep,tidal_cost");
        assertThat(Files.readAllLines(report.resolve("comparison.csv")).get(0))
                .endsWith("hydroKw (kW),tidalCount,tidalKw (kW),stageTidalCount");
    }

    public static void isStudied(Path folder) {
        assertThat(Tornado.of(site("")).swings())
                .anyMatch(swing -> swing.input().equals(tidal().price()));
        Series unmet = Uncertainty.run(site("uncertainty.demandSpread=0"), Optional.empty(), Fixtures.CONTEXT)
                .designs()
                .get(0)
                .dpsp();
        assertThat(unmet.max() - unmet.min()).isGreaterThan(0.01);
    }

    /** The futures of a project that has no river. */
    public static String futuresOfASample() {
        return Uncertainty.run(Fixtures.timbila("uncertainty.draws=10"), Optional.empty(), Fixtures.CONTEXT)
                .designs()
                .get(0)
                .lcoe()
                .toString();
    }
}
