package org.kisiwa.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kisiwa.Fixtures;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.equipment.battery.BatteryType;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Text;

/** A change of type means the same by every route. */
class TypeChangeTest {
    private static final Scenario LI_ION =
            Fixtures.timbila("battery.capitalPerKwh=420 battery.socMin=0.2 quotes.leadAcidPerKwh=180");

    private static Settings editedInFile(byte[] file, String... replacements) {
        String text = new String(file, StandardCharsets.UTF_8);
        for (int i = 0; i < replacements.length; i += 2) {
            assertThat(text).contains(replacements[i]);
            text = text.replace(replacements[i], replacements[i + 1]);
        }
        return ProjectReader.read(text.getBytes(StandardCharsets.UTF_8), Text.of("edited"))
                .current()
                .settings();
    }

    private static byte[] fileOf(Settings settings) {
        return ProjectWriter.write(Project.of("Site", LI_ION.withSettings(settings)));
    }

    @Test
    void theNewTypeTakesItsQuotesAndTheOldOnesValuesAreKept() {
        Settings lead = LI_ION.settings().with(Equipment.BATTERY.type, BatteryType.LEAD_ACID);

        assertThat(lead.get(Equipment.BATTERY.capitalPerKwh)).isEqualTo(180);
        assertThat(lead.get(Equipment.BATTERY.socMin)).isEqualTo(0.5);
        assertThat(lead.text(Inputs.byKey("quotes.liIonPerKwh"))).isEqualTo("420");
        assertThat(lead.text(Inputs.byKey("quotes.liIonSocMin"))).isEqualTo("0.2");
    }

    @Test
    void everyRouteGivesTheSameSettings() {
        Settings lead = LI_ION.settings().with(Equipment.BATTERY.type, BatteryType.LEAD_ACID);

        assertThat(Fixtures.set(LI_ION.settings(), "battery.type=lead-acid")).isEqualTo(lead);
        assertThat(Catalogue.Item.of(Equipment.BATTERY, "Lead", lead).applyTo(LI_ION.settings()))
                .isEqualTo(lead);
        assertThat(editedInFile(fileOf(LI_ION.settings()), "\"li-ion\"", "\"lead-acid\""))
                .isEqualTo(lead);
    }

    @Test
    void everyRouteBackRestoresWhatWasTyped() {
        Settings lead = editedInFile(fileOf(LI_ION.settings().with(Equipment.BATTERY.type, BatteryType.LEAD_ACID)));

        assertThat(lead.reset(Equipment.BATTERY.type)).isEqualTo(LI_ION.settings());
        assertThat(Fixtures.set(lead, "battery.type=li-ion")).isEqualTo(LI_ION.settings());
        assertThat(editedInFile(fileOf(lead), "\"lead-acid\"", "\"li-ion\"")).isEqualTo(LI_ION.settings());
    }

    @Test
    void namingThePresentTypeChangesNothing() {
        assertThat(Fixtures.set(LI_ION, "battery.type=li-ion generator.type=diesel"))
                .isEqualTo(LI_ION);
    }

    @Test
    void valuesThatAreGivenWithTheTypeWin() {
        Settings expected = Fixtures.set(LI_ION.settings(), "battery.lifeYears=7 battery.type=lead-acid");

        assertThat(expected.get(Equipment.BATTERY.lifeYears)).isEqualTo(7);
        assertThat(editedInFile(
                        fileOf(LI_ION.settings()),
                        "\"li-ion\"",
                        "\"lead-acid\"",
                        "\"battery.lifeYears\": 15",
                        "\"battery.lifeYears\": 7"))
                .isEqualTo(expected);
        assertThat(Fixtures.settings("battery.type=lead-acid quotes.leadAcidPerKwh=150")
                        .get(Equipment.BATTERY.capitalPerKwh))
                .isEqualTo(150);
    }

    @Test
    void anyNumberOfValuesCanBeEditedWithTheType() {
        Settings edited = editedInFile(
                fileOf(LI_ION.settings()),
                "\"li-ion\"",
                "\"lead-acid\"",
                "\"battery.capitalPerKwh\": 420",
                "\"battery.capitalPerKwh\": 150",
                "\"battery.lifeYears\": 15",
                "\"battery.lifeYears\": 5",
                "\"battery.lifeCycles\": 5475",
                "\"battery.lifeCycles\": 2000",
                "\"battery.socMin\": 0.2",
                "\"battery.socMin\": 0.4",
                "\"battery.cRate\": 0.5",
                "\"battery.cRate\": 0.3");

        assertThat(edited)
                .isEqualTo(
                        Fixtures.set(
                                LI_ION.settings(),
                                "battery.type=lead-acid battery.capitalPerKwh=150 battery.lifeYears=5 battery.lifeCycles=2000 battery.socMin=0.4 battery.cRate=0.3"));
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void theSamplesCanBeEditedToo(Sample sample) throws IOException {
        byte[] file = Files.readAllBytes(Path.of("sample-sites", sample.key() + ".kisiwa"));

        assertThat(editedInFile(
                        file,
                        "\"li-ion\"",
                        "\"lead-acid\"",
                        "generator.type\": \"diesel",
                        "generator.type\": \"microturbine"))
                .isEqualTo(Fixtures.set(editedInFile(file), "battery.type=lead-acid generator.type=microturbine"));
    }

    /** Version 1 does not say whose values it holds, and what it stored must open unchanged. */
    @Test
    void anEditedFileOfVersionOneIsTakenAsItStandsWithAWarning() throws IOException {
        Settings edited = editedInFile(
                Files.readAllBytes(Path.of("src/test/resources/formats/version-1.kisiwa")),
                "\"li-ion\"",
                "\"lead-acid\"");

        assertThat(edited.get(Equipment.BATTERY.lifeYears)).isEqualTo(15);
        assertThat(Fixtures.analyse(Fixtures.squareSite("").withSettings(edited))
                        .warnings())
                .anyMatch(warning -> warning.toString().contains("most of its values are the defaults of Li-ion"));
    }

    @Test
    void aQuoteThatIsGivenWithItsTypeIsUsedAndOneForThePresentTypeIsCalledIdle() {
        assertThat(Fixtures.analyse(Fixtures.timbila("battery.type=lead-acid quotes.leadAcidPerKwh=150"))
                        .warnings())
                .noneMatch(warning -> warning.toString().contains("No effect"));
        assertThat(Fixtures.analyse(Fixtures.timbila("quotes.liIonPerKwh=150")).warnings())
                .anyMatch(warning -> warning.toString().contains("No effect")
                        && warning.toString().contains("quotes.liIonPerKwh"));
    }

    @Test
    void aTypeThatWasGivenTheOthersValuesOnPurposeKeepsThem() {
        Settings alike = Fixtures.settings(
                "battery.type=lead-acid battery.lifeYears=15 battery.lifeCycles=5475 battery.socMin=0.1"
                        + " battery.roundTripEfficiency=0.9 battery.cRate=0.5 battery.selfDischargePerMonth=0.075");

        assertThat(editedInFile(fileOf(alike))).isEqualTo(alike);
    }
}
