package org.kisiwa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.PDXObject;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.chart.Palette;
import org.kisiwa.data.Coordinates;
import org.kisiwa.project.Cover;
import org.kisiwa.project.Project;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.Place;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Remedies;
import org.kisiwa.text.Wording;

/** The PDF, read as a loan officer would. */
class FundersPdfTest {
    private static final String XOF =
            "finance.currency=XOF finance.perDollar=600 business.tariffPerKwh=330 business.networkPerConnection=198600 business.staffPerYear=3060000 business.grantPerConnection=210000";

    @Test
    void pageOneHasTheDateTheAskTheSourcesTheTariffAndTheReturn() throws IOException {
        Project project = Cases.funded("");
        BusinessCase business = Cases.report(project).business();
        assertThat(Cases.pages(project).get(0))
                .contains(
                        "9 March 2027",
                        "124 connections",
                        "3.39°S",
                        "$254,000 total investment",
                        "$2,050 investment per connection",
                        "asks for a loan of $102,000 and grants of $350 per connection ($43,400 in all)",
                        "Plant $162,000 Loan $102,000 40%",
                        "Network $41,000 Owners' equity $152,000 60%",
                        "contingency $51,000",
                        "The tariff is $0.55/kWh",
                        "49.9 kWh a month, for a bill of $27.4",
                        Wording.REPORT.of(BusinessFigure.EQUITY_IRR.format(business)) + " return to the owners",
                        Numbers.fixed(business.statement().minDscr(), 2) + " lowest debt service cover");
    }

    @Test
    void aFailingCaseSaysSoBeforeItsFigures() throws IOException {
        assertThat(Cases.pages(Cases.funded("business.tariffPerKwh=0.1")).get(0))
                .containsSubsequence(
                        "does not cover the loan's payments",
                        "invest more than they get back",
                        "total investment",
                        "would need a tariff of");
    }

    @Test
    void pricesThatWereNotConvertedAreACautionOnPageOne() throws IOException {
        assertThat(Cases.pages(Cases.funded("finance.currency=XOF")).get(0)).contains("were not converted");
    }

    @Test
    void weatherOfAnotherPlaceIsACautionOnPageOne() throws IOException {
        Scenario site = Cases.funded("").current();
        Scenario moved = site.edited(Place.moved(site.settings(), new Coordinates(5.62, 6.95)));
        assertThat(Cases.pages(Project.of("Moved", moved)).get(0))
                .contains("km away")
                .doesNotContain("Import or type");
    }

    @Test
    void pageOneStaysOnePageHoweverMuchItMustSay(@TempDir Path folder) throws IOException {
        Path logo = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(50, 50, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());
        String name = "WIDE WORDS ".repeat(10).strip();
        Project village = Cases.village(
                XOF
                        + " business.tariffPerKwh=30 business.grant=140000000 generator.ratedKw=3 battery.capacityKwh=50 search.maxCapital=1000 finance.inflationRate=0.2 business.gridArrivalYear=3");
        Project crowded = village.withCurrent(village.current().withName(name))
                .withCover(new Cover(name, name, "").withLogo(logo));
        List<String> pages = Cases.pages(crowded);
        assertThat(pages.get(0))
                .contains(
                        "above its limit",
                        "No funder pays",
                        "Households, low income",
                        "Financial return",
                        "Amounts are rounded",
                        "warnings are under");
        assertThat(pages.get(1))
                .startsWith("Data, warnings and method")
                .contains("Unmet load is")
                .doesNotContainPattern(Remedies.INSTRUCTION);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "business.staffPerYear=0",
                "business.networkPerConnection=0",
                "business.staffPerYear=0 business.networkPerConnection=0 business.softCostFraction=0"
            })
    void withoutNetworkOrStaffNothingSaysThatTheProjectPays(String missing) throws IOException {
        Pattern claim = Pattern.compile(
                "(?i)breaks?.even|pay.?back|repays|needs no grant|grant needed|IRR\\b|NPV|DSCR|in hand|to equity");
        Section[] sections = {Section.ASSUMPTIONS, Section.FINANCES, Section.RISKS, Section.DESIGN};
        assertThat(Cases.text(Cases.funded(missing + " business.gridArrivalYear=6"), sections))
                .contains("is not counted. So this report gives no return")
                .doesNotContainPattern(claim);
    }

    @Test
    void aWholeProjectHasItsFiguresItsCustomersAndItsStatement() throws IOException {
        assertThat(Cases.text(Cases.village("business.gridArrivalYear=6"), Section.FINANCES))
                .containsSubsequence(
                        "Sources and uses",
                        "Street lighting",
                        "Project IRR",
                        "If the grid arrives after year 6",
                        "Break-even tariff",
                        "Statement ($, money of the day)",
                        "Debt service cover (DSCR) by year");
    }

    @Test
    void eachMainAssumptionHasItsSource() throws IOException {
        assertThat(Cases.text(Cases.funded("battery.capitalPerKwh=250"), Section.ASSUMPTIONS))
                .containsSubsequence(
                        "Line losses 0% Not counted",
                        "PV: Installed price $1,210/kW Nair 2026, prices of 2019",
                        "Battery: Installed price $250/kWh Own quote",
                        "Soft costs 25% Own estimate",
                        "Loan term 10 years Kisiwa's assumption",
                        "Annex",
                        "Round-trip efficiency");
    }

    @Test
    void aConvertedDefaultKeepsItsSourceAndLargeSumsAreInThousands() throws IOException {
        assertThat(Cases.text(Cases.funded(XOF), Section.ASSUMPTIONS, Section.FINANCES))
                .contains(
                        "XOF 726,000/kW Nair 2026, prices of 2019, at 600 to the US dollar",
                        "Statement (thousands of XOF",
                        "0 0 0 0 0 0 152,693 ");
    }

    @Test
    void inputsThatCannotActAreLeftOut() throws IOException {
        assertThat(Cases.text(Cases.funded("loan.fraction=0"), Section.ASSUMPTIONS, Section.FINANCES))
                .contains("Target equity IRR")
                .doesNotContain("Loan term", "Grace period", "DSCR", "Hub height", "Draws");
    }

    @Test
    void theAnnexTakesOnePageAndLeavesTheMethodWithItsHeading() throws IOException {
        List<String> pages = Cases.pages(Cases.funded(""), Section.ASSUMPTIONS, Section.DESIGN);
        assertThat(pages).anyMatch(page -> page.contains("Method Kisiwa"));
        assertThat(pages.get(pages.size() - 1)).contains("Annex", "Maximum unmet load");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pv.count=0 battery.capacityKwh=0 generator.ratedKw=0",
                "business.tariffPerKwh=auto",
                "business.tariffPerKwh=0",
                "business.grant=900000",
                "loan.fraction=1",
                "business.connections=auto business.networkCost=9000",
                "finance.years=1 loan.years=1 loan.graceYears=0"
            })
    void oddProjectsAreReportedWithoutNonsense(String odd) throws IOException {
        assertThat(Cases.text(Cases.funded(odd), Section.ASSUMPTIONS, Section.FINANCES))
                .contains("Sources and uses")
                .doesNotContain("NaN", "Infinity", "{")
                .doesNotContainPattern(Remedies.INSTRUCTION);
    }

    @Test
    void chartsAreDrawingsWithTextAndOnlyTheHeatMapIsAPicture() throws IOException {
        try (PDDocument pdf =
                Cases.pdf(Cases.report(Cases.funded(""), Section.FINANCES, Section.SITE, Section.DESIGN))) {
            List<PDXObject> objects = new ArrayList<>();
            for (PDPage page : pdf.getPages()) {
                collect(page.getResources(), objects);
            }
            assertThat(objects).filteredOn(PDFormXObject.class::isInstance).hasSizeGreaterThan(12);
            assertThat(objects).filteredOn(PDImageXObject.class::isInstance).hasSize(1);
            assertThat(new PDFTextStripper().getText(pdf)).contains("Lender's target", "From customers");
        }
    }

    private static void collect(PDResources resources, List<PDXObject> objects) throws IOException {
        for (COSName name : resources.getXObjectNames()) {
            objects.add(resources.getXObject(name));
            if (resources.getXObject(name) instanceof PDFormXObject form) {
                collect(form.getResources(), objects);
            }
        }
    }

    @Test
    void tablesOfDesignsShowTheWholeProjectOnceThereIsOne() {
        Function<Project, List<String>> headings = project -> {
            Block.Grid grid = (Block.Grid)
                    DesignGrid.of(Cases.report(project).result(), List.of()).get(0);
            return Wording.REPORT.ofAll(grid.rows().get(0));
        };
        assertThat(headings.apply(Cases.funded(""))).containsOnlyOnce("All-in cost ($/kWh)", "Per connection ($)");
        assertThat(headings.apply(Cases.timbila("business.connections=100")))
                .contains("Energy cost ($/kWh)")
                .doesNotContain("All-in cost ($/kWh)", "Per connection ($)");
    }

    @Test
    void thePreviewDrawsTheCharts() {
        List<BufferedImage> pages = new ArrayList<>();
        new Previewer().draw(new Request(Cases.funded(""), Set.of(), List.of(), 1), 1, Fixtures.CONTEXT, pages::add);
        BufferedImage first = pages.get(0);
        int[] pixels = first.getRGB(0, 0, first.getWidth(), first.getHeight(), null, 0, first.getWidth());
        assertThat(Arrays.stream(pixels)
                        .filter(rgb -> rgb == Palette.HEAT.getRGB())
                        .count())
                .as("the bar of the owners' stake")
                .isGreaterThan(200);
    }
}
