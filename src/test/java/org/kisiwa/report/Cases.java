package org.kisiwa.report;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Quantity;
import org.kisiwa.project.Project;
import org.kisiwa.resource.Villages;
import org.kisiwa.scenario.Scenario;

/** Reports of typical projects, made in memory. */
final class Cases {
    /** A whole project around the Timbila sample, with a loan, grants and tax. */
    static final String FUNDED =
            "business.tariffPerKwh=0.55 business.connections=124 business.networkPerConnection=331 business.softCostFraction=0.25 business.staffPerYear=5100 business.grantPerConnection=350 loan.fraction=0.4 loan.graceYears=1 tax.rate=0.3 finance.years=20 uncertainty.draws=10";

    static final LocalDate DATE = LocalDate.of(2027, 3, 9);

    private Cases() {}

    static Project timbila(String assignments) {
        return Project.of("Timbila", Fixtures.timbila(assignments));
    }

    static Project funded(String changes) {
        return Project.of(
                "Timbila",
                changes.isEmpty() ? Fixtures.timbila(FUNDED) : Fixtures.set(Fixtures.timbila(FUNDED), changes));
    }

    /** The same, with the paper's kinds of customer. */
    static Project village(String changes) {
        Scenario site = funded(changes).current();
        return Project.of(
                "Village", site.withData(site.data().with(Quantity.LOAD, Villages.profile(Villages.paper()))));
    }

    static ReportData report(Project project, Section... sections) {
        Request request = new Request(project, Set.of(sections), List.of(), 1, DATE);
        return ReportData.of(request.withStudiesRun(Fixtures.CONTEXT), () -> request.futures(Fixtures.CONTEXT));
    }

    static PDDocument pdf(ReportData report) throws IOException {
        return Loader.loadPDF(Pdf.of(report, done -> {}));
    }

    /** The words of each page, on one line. */
    static List<String> pages(Project project, Section... sections) throws IOException {
        try (PDDocument pdf = pdf(report(project, sections))) {
            List<String> pages = new ArrayList<>();
            PDFTextStripper text = new PDFTextStripper();
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                text.setStartPage(page);
                text.setEndPage(page);
                pages.add(text.getText(pdf).replaceAll("[\\s\\u00a0]+", " "));
            }
            return pages;
        }
    }

    static String text(Project project, Section... sections) throws IOException {
        return String.join(" ", pages(project, sections));
    }
}
