package org.kisiwa.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Customers;
import org.kisiwa.data.Source;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Components;
import org.kisiwa.project.Project;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.project.Sample;
import org.kisiwa.resource.Villages;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.Study;

/** What Kisiwa has stored is known again, so that it can be translated, and what the user wrote is not. */
class GivenNamesTest {
    private static final Wording FRENCH = Wording.LABELS.in(Language.FRENCH);

    private static Stream<String> namesIn(Project project) {
        Stream<Scenario> rows = project.studies().stream()
                .filter(study -> study.kind() != Study.Kind.SOLVER
                        && study.kind() != Study.Kind.PINNED
                        && study.kind() != Study.Kind.SCENARIO)
                .flatMap(study -> study.rows().stream().map(Study.Row::scenario));
        Stream<String> ofScenarios =
                Stream.concat(Stream.of(project.current()), rows).flatMap(GivenNamesTest::namesIn);
        return Stream.of(
                        Stream.of(project.name()),
                        Arrays.stream(project.notes().split("(?<=\\.) (?=[A-Z])")),
                        ofScenarios)
                .flatMap(names -> names);
    }

    private static Stream<String> namesIn(Scenario scenario) {
        Stream<String> origins = scenario.data().sources().values().stream().map(Source::origin);
        return Stream.of(
                        Stream.of(scenario.name()),
                        origins,
                        namesIn(scenario.data().village()))
                .flatMap(names -> names);
    }

    private static Stream<String> namesIn(List<Customers> village) {
        return village.stream()
                .flatMap(kind -> Stream.concat(
                        Stream.of(kind.name()), kind.appliances().stream().map(Customers.Appliance::name)));
    }

    private static void assertKnown(Stream<String> names) {
        assertThat(names.distinct())
                .isNotEmpty()
                .filteredOn(name -> GivenNames.recognise(name).isEmpty())
                .isEmpty();
    }

    @Test
    void everyNameOriginAndNoteOfTheSamplesIsKnown() {
        assertKnown(Arrays.stream(Sample.values()).map(Sample::open).flatMap(GivenNamesTest::namesIn));
    }

    @Test
    void soAreThoseOfTheFirstReleaseAndItsStudies() {
        assertKnown(namesIn(ProjectFile.open(Path.of("src/test/resources/formats/version-1-every-study.kisiwa"))));
    }

    @Test
    void soAreTheVillagesAndEveryPart() {
        assertKnown(namesIn(Villages.paper()));
        assertKnown(namesIn(Villages.metered(Villages.Region.WEST_AND_CENTRAL, 100)));
        assertKnown(Components.ALL.stream().map(Wording.LABELS::of));
        assertKnown(Components.FIRST_SIZES.stream()
                .map(size -> Wording.LABELS.of(size.component().word("amount", 1200))));
    }

    @Test
    void soIsTheValueOfAnyInputThatASweepCanVary() {
        for (String currency : List.of("$", "KES")) {
            Settings settings = Fixtures.settings("finance.currency=" + currency);
            assertKnown(Inputs.ALL.stream()
                    .flatMap(input -> input instanceof Numeric<?> number
                            ? Stream.of(Wording.LABELS.of(
                                    new Amount("1.5", number.unit().symbol(settings))))
                            : Stream.empty()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PV + Battery + Generator (AC and DC)",
                "Li-ion + diesel",
                "Generator charges, replace by age",
                "Base case (copy) 2",
                "284 modules, 1 turbine, 1,212 kWh, 16.5 kW; later 20 modules",
                "My plan (copy)",
                "meter.csv (Table, from 2023-01-05)",
                "Synthetic, from the average days of meter.csv (Table)",
                "Synthetic, from the monthly means of the sample site Timbila, Kenya"
            })
    void aComposedNameIsTakenApartAndGivesTheSameEnglishAgain(String name) {
        assertThat(GivenNames.recognise(name).map(Wording.LABELS::of)).contains(name);
    }

    @Test
    void theValuesOfASweepTakeFrenchMarks() {
        assertThat(Stream.of("0.8 $/L", "$0.8/L", "KES 259/L, 12.5%", "1 year")
                        .map(name -> FRENCH.of(Text.name(name)).replace('\u00a0', '~')))
                .containsExactly("0,8~$/L", "0,8~$/L", "259~KES/L~; 12,5~%", "1~an");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Households (east)",
                "Shops, hill",
                "Base case for Amina",
                "Many modules",
                "Phase 1.5",
                "One. Two.\nThree",
                ""
            })
    void theUsersOwnWordsStay(String name) {
        assertThat(FRENCH.of(Text.name(name))).isEqualTo(name);
    }
}
