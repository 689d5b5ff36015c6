package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.accounts.Examples;

class FinanceCommandTest {
    private static final String SITE = "src/test/resources/sites/timbila.kisiwa";
    private static final String TERMS = "--set " + Examples.TERMS.strip().replace(" ", " --set ");

    @Test
    void theStatementIsPrintedFromYearOne() throws IOException {
        JsonNode json = Run.of("finance", SITE, "--json", TERMS).json();
        double plant =
                Run.of("simulate", SITE, "--json", TERMS).json().get("capital").asDouble();
        assertThat(json.get("investment").asDouble()).isCloseTo(1.25 * (plant + 60_000), within(1e-6));
        assertThat(json.get("years")).hasSize(12);
        assertThat(json.at("/years/0/grant").asDouble()).isCloseTo(60_000, within(1e-6));
        assertThat(json.at("/years/0/interest").asDouble())
                .isCloseTo(0.03 * json.get("investment").asDouble(), within(1e-6));
        assertThat(json.at("/years/11/dscr").isNull()).isTrue();
        assertThat(Run.of("finance", SITE, TERMS).out()).contains("Equity IRR", "EBITDA", "All customers");
    }

    @Test
    void theSolvedTariffGivesTheTargetWhenItIsSet() throws IOException {
        String tariff = Run.of("finance", SITE, "--json", TERMS)
                .json()
                .get("tariffForTargetIrr")
                .asText();
        assertThat(Run.of("finance", SITE, "--json", TERMS, "--set business.tariffPerKwh=" + tariff)
                        .json()
                        .get("equityIrr")
                        .asDouble())
                .isCloseTo(0.15, within(1e-9));
    }

    @Test
    void aConvertedCopyHasTheSameDesignAtOtherPrices(@TempDir Path folder) throws IOException {
        Path copy = folder.resolve("cfa.kisiwa");
        assertThat(Run.of("convert", SITE, "--currency XOF --rate 600 --out", copy)
                        .code())
                .isZero();
        assertThat(Run.of("simulate", copy, "--json").json().get("npc").asDouble())
                .isCloseTo(
                        600
                                * Run.of("simulate", SITE, "--json")
                                        .json()
                                        .get("npc")
                                        .asDouble(),
                        within(0.01));
        assertThat(Run.of("convert", SITE, "--currency KES --rate 130 --out", copy)
                        .err())
                .contains("--force");
    }
}
