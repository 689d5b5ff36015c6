package org.kisiwa.report.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.Fixtures;
import org.kisiwa.project.Project;
import org.kisiwa.report.Csv;
import org.kisiwa.report.Report;
import org.kisiwa.report.Request;
import org.kisiwa.scenario.Scenario;

/** The file as a viewer that does not calculate sees it. */
class FinanceWorkbookTest {
    @Test
    void everyFormulaHasAStoredResultAndTheyAreKisiwasFigures() {
        Cases.all().forEach((name, scenario) -> {
            Book book = Book.of(name, scenario);
            Cases.compare(name, book, scenario, 1e-12);
            assertThat(book.formulas().keySet())
                    .as(name)
                    .isNotEmpty()
                    .filteredOn(address -> List.of("", Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY)
                            .contains(book.at(address)))
                    .isEmpty();
        });
    }

    @Test
    void theTariffIsOneNamedInputAndTheRatiosAreNamedFormulas() {
        Book book = Book.of("Site", Fixtures.timbila(Cases.BUSINESS));

        assertThat(book.get("tariff")).isEqualTo(0.55);
        assertThat(book.isFormula("tariff")).isFalse();
        assertThat(List.of("equity_irr", "min_dscr")).allMatch(book::isFormula);
        assertThat(Stream.of("tariff", "equity_irr", "min_dscr").map(book::definition))
                .allMatch(place -> place.matches("'\\w+'!\\$B\\$\\d+"));
        assertThat(book.get("checks")).isEqualTo("OK");
    }

    @Test
    void aFigureThatDoesNotExistSaysWhy() {
        Map<String, Scenario> cases = Cases.all();
        Book untariffed = Book.of("Site", cases.get("defaults"));

        assertThat(untariffed.get("tariff")).isEqualTo("");
        assertThat(untariffed.get("equity_irr")).isEqualTo("No tariff");
        assertThat(Book.of("Site", Fixtures.timbila("business.tariffPerKwh=0.5"))
                        .get("min_dscr"))
                .isEqualTo("No loan");
        assertThat(Book.of("Site", cases.get("several-rates")).get("equity_irr"))
                .isEqualTo("Several rates");
        assertThat(Book.of("Site", cases.get("overfunded")).get("equity_irr")).isEqualTo("Nothing invested");
    }

    @Test
    void eachPartHasItsOwnPricesAndAnAbsentOneHasNoRow() {
        Book full = Book.of("Site", Fixtures.timbila(Cases.BUSINESS + Fixtures.EVERY_PART));
        Book plain = Book.of("Site", Fixtures.timbila(Cases.BUSINESS + "generator.ratedKw=0"));

        assertThat(Stream.of("pv_inverter_price", "hydro_works", "generator3_fuel_price")
                        .map(full::get))
                .containsExactly(150.0, 15_000.0, 0.04);
        assertThat(full.texts())
                .contains("Generator 3: Fuel burnt (kg)", "Generator 2: Fuel burnt (L)", "Load that can wait");
        assertThat(plain.texts())
                .noneMatch(text -> text.matches("(?i).*(hydro|inverter|generator|can wait|fuel price).*"));
    }

    @Test
    void theUsersTextStaysTextAndIsInNoFormula() {
        Scenario plain = Cases.withClasses(Fixtures.timbila(Cases.BUSINESS), "Mills: count=5 share=0.3");
        Scenario odd =
                Cases.withClasses(Fixtures.set(plain, "finance.currency=\"<&€"), "+SUM(A1) [tax] #: count=5 share=0.3");

        Book book = Book.of("=1+1 </f> & _x0041_ \u0001\uFFFF村😀", odd);

        assertThat(book.texts()).contains("=1+1 </f> & _x005F_x0041_  村😀", "\"<&€", "+SUM(A1) [tax] #");
        assertThat(book.formulas()).isEqualTo(Book.of("Site", plain).formulas());
    }

    @Test
    void aReportWithNoSectionsHasTheWorkbook(@TempDir Path folder) throws IOException {
        Project project = Project.of("Site", Fixtures.squareSite("finance.years=2 business.tariffPerKwh=0.4"));

        Report.Written written =
                Report.write(new Request(project, Set.of(), List.of(), 1), Csv.COMMA, folder, Fixtures.CONTEXT);

        assertThat(written.files()).contains(folder.resolve("finance.xlsx"));
        assertThat(new Book(Files.readAllBytes(folder.resolve("finance.xlsx"))).get("tariff"))
                .isEqualTo(0.4);
    }

    @Test
    void somebodysOwnWorkbookIsNotReplaced(@TempDir Path folder) throws IOException {
        Path own = Files.writeString(folder.resolve("finance.xlsx"), "mine");
        Request request =
                new Request(Project.of("Site", Fixtures.squareSite("finance.years=2")), Set.of(), List.of(), 1);

        assertThatThrownBy(() -> Report.write(request, Csv.COMMA, folder, Fixtures.CONTEXT))
                .hasMessageContaining("finance.xlsx");
        assertThat(own).hasContent("mine");
    }
}
