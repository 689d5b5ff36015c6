package org.kisiwa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.project.Project;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Study;

class PlantChaptersTest {
    @Test
    void theDesignChapterOpensWithTheDiagramInSearchableText() throws IOException {
        assertThat(Cases.text(Cases.timbila("pv.acFraction=1"), Section.DESIGN))
                .containsSubsequence(
                        "its energy flows in a year", "Converter", "PV with inverters", "DC bus", "AC bus");
    }

    @Test
    void theLeadingSystemsAreShownOnlyWhileTheProjectHoldsACurrentStudy() throws IOException {
        Project project = Cases.timbila("search.sizeWind=false");
        assertThat(pdfWithoutRunning(project)).doesNotContain("Systems compared");
        assertThat(request(project).studiesToRun()).doesNotContain(Study.Kind.SYSTEM);

        Study systems = Comparison.run(Study.Kind.SYSTEM, project.current(), Fixtures.CONTEXT);
        Project studied = project.withStudy(systems);
        assertThat(pdfWithoutRunning(studied))
                .contains("Systems compared: " + systems.rows().size(), "PV + Battery");
        assertThat(pdfWithoutRunning(studied.withCurrent(Fixtures.set(project.current(), "generator.fuelPrice=2"))))
                .doesNotContain("Systems compared");
    }

    private static Request request(Project project) {
        return new Request(project, Set.of(Section.ALTERNATIVES), List.of(), 1, Cases.DATE);
    }

    private static String pdfWithoutRunning(Project project) throws IOException {
        Request request = request(project);
        try (PDDocument pdf = Cases.pdf(ReportData.of(request, () -> request.futures(Fixtures.CONTEXT)))) {
            return new PDFTextStripper().getText(pdf).replaceAll("[\\s\\u00a0]+", " ");
        }
    }
}
