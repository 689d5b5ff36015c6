package org.kisiwa.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;

class NewerPartsPdfTest {
    @Test
    void theFirstPageNamesEveryPartAndKeepsTheWaitingLoadOffTheBills() throws IOException {
        List<String> pages = Cases.pages(Cases.funded(Fixtures.EVERY_PART));

        assertThat(pages.get(0)).as("its last lines").contains("hides dry weeks");
        // 0.75 × 9.81 × 25 m × 0.85 × 0.02 m³/s, and half of 140 × 255 W over 1.2.
        assertThat(pages.get(0))
                .contains(
                        "3.13 kW of run-of-river hydro",
                        "PV inverters of 14.9 kW",
                        "a converter of 18 kW",
                        "a generator of 8 kW (Biomass)",
                        "t/yr of fuel",
                        "a further 30 kWh a day",
                        "The average customer uses");
    }

    @Test
    void noDefaultOfANewerPartIsCreditedToThePaper() throws IOException {
        String text = Cases.text(
                Cases.funded(Fixtures.EVERY_PART
                        + "pv.inverterCapitalPerKw=0 hydro.civilWorksCost=0 generator3.fuelPrice=0"),
                Section.ASSUMPTIONS);

        assertThat(text)
                .containsPattern("Hydro: Installed price \\S+ OnSSET")
                .containsPattern("Civil works [^A-Z]+(USD )?Not counted")
                .containsPattern("Generator 3: Fuel price \\S+ Not counted")
                .containsPattern("PV inverter price \\S+ Assumed to be in the")
                .contains("25 m Kisiwa's assumption");
    }

    @Test
    void aPlantWithoutThemSaysNothingOfThem() throws IOException {
        assertThat(Cases.text(Cases.funded(""), Section.ASSUMPTIONS))
                .doesNotContainPattern("(?i)hydro|river|generator [23]|can wait|PV inverter");
    }
}
