package org.kisiwa.ui.start;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.kisiwa.Fixtures;
import org.kisiwa.data.Coordinates;
import org.kisiwa.data.Customers;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.input.Preset;
import org.kisiwa.project.Sample;
import org.kisiwa.resource.Loads;
import org.kisiwa.resource.Villages;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.text.Message;
import org.kisiwa.ui.shell.WindowTest;
import org.kisiwa.ui.text.Words;

class NewSiteTest extends WindowTest {
    private void begin() throws TimeoutException {
        rig.clickOn("#new-site");
        rig.untilShown("#site-coordinates");
    }

    private void type(String field, String text) {
        rig.clickOn(field).push(KeyCode.SHORTCUT, KeyCode.A).write(text).type(KeyCode.TAB);
    }

    private Scenario create() throws TimeoutException {
        CountDownLatch gate = rig.holdJobs();
        rig.clickOn("Create and optimize");
        rig.until(() -> rig.project().current().data().has(Quantity.GHI)
                && rig.text("#status").startsWith("Optimizing"));
        rig.clickOn("#cancel");
        gate.countDown();
        return rig.project().current();
    }

    @Test
    void coordinatesAndACountMakeAVillageThatKnowsItsWeatherIsBorrowed() throws TimeoutException {
        begin();
        type("#site-coordinates", "6.52 N, 3.38 E");
        assertThat(rig.text("#site-utcOffsetH")).isEqualTo("1");
        rig.clickOn("Next");
        assertThat(rig.textsIn("#weather-elsewhere")).contains("9.4°N, 0.8°W", "561");
        rig.clickOn("Next").write("491").clickOn("Next");
        assertThat(rig.textsIn("#weather-reminder")).contains("561");

        Scenario made = create();
        assertThat(made.settings().preset()).isEqualTo(Preset.AFRICA);
        assertThat(made.data().village()).isEqualTo(Villages.metered(Villages.Region.WEST_AND_CENTRAL, 491));
        assertThat(made.data().has(Quantity.WIND_SPEED)).isFalse();
        assertThat(made.settings().get(SiteInputs.ELEVATION_M)).isZero();
        assertThat(Fixtures.analyse(made).warnings()).extracting(Message::id).contains("advice.weatherElsewhere");
    }

    @Test
    void coordinatesThatCannotBeReadHoldTheFirstStep() throws TimeoutException {
        begin();
        type("#site-coordinates", "3,37");
        rig.clickOn("Next");
        rig.untilShown("Fix the value marked in red first.");
    }

    @Test
    void aCorrectedZoneAndACountOutliveAMetersRecord() throws Exception {
        begin();
        type("#site-coordinates", "0.35, 32.58");
        type("#site-utcOffsetH", "2");
        rig.clickOn("3  Load");
        rig.until(() -> rig.lookup("#customer-count")
                .<Node>tryQuery()
                .filter(Node::isFocused)
                .isPresent());
        rig.write("124").type(KeyCode.TAB);
        assertThat(rig.text("#customer-count")).isEqualTo("124");
        rig.willPick(Fixtures.writeYear(
                folder.resolve("meter.csv"), "load_kw", hour -> String.valueOf(3 + hour % 24 / 8.0)));
        rig.clickOn("Import meter data…");
        rig.untilShown("#summary");
        rig.until(() -> !rig.lookup("#summary").queryLabeled().getText().isEmpty());
        rig.clickOn("Import");

        Scenario made = create();
        assertThat(made.data().isSynthetic(Quantity.LOAD)).isFalse();
        assertThat(made.settings().get(BusinessInputs.CONNECTIONS)).hasValue(124);
        assertThat(made.settings().get(SiteInputs.UTC_OFFSET_H)).hasValue(2);
    }

    @Test
    void aPairInTheLatitudeFieldMovesTheSiteAndLeavesItsWeatherBehind() throws TimeoutException {
        rig.openSample(Sample.LODWAR);
        rig.clickOn("#go-climate");
        rig.enter("#site-latitude", "14.72, -17.47");
        Scenario moved = rig.project().current();
        assertThat(Place.of(moved.settings())).hasValue(new Place(14.72, -17.47, 0));
        assertThat(moved.data().get(Quantity.GHI).flatMap(Source::place)).hasValue(new Coordinates(3.12, 35.62));
    }

    @Test
    void anotherCountKeepsTheMixOfAVillageThatWasBuilt() {
        Scenario built = Loads.with(Fixtures.sample(Sample.LODWAR, ""), Villages.profile(Villages.paper()));
        assertThat(CustomerCount.with(built, 248).data().village())
                .extracting(Customers::count)
                .isEqualTo(
                        Villages.paper().stream().map(kind -> 2 * kind.count()).toList());
    }

    @Test
    void anotherCountKeepsATypedDailyEnergy() {
        Scenario typed = Loads.withDailyKwh(CustomerCount.withVillage(Fixtures.sample(Sample.LODWAR, ""), 200), 300);
        Scenario more = CustomerCount.with(typed, 491);
        assertThat(CustomerCount.of(more)).hasValue(491);
        assertThat(Loads.dailyKwh(more)).isCloseTo(300, within(1e-9));
    }

    @Test
    void noSiteIsMadeWithoutCoordinates() throws TimeoutException {
        begin();
        rig.clickOn("Next").clickOn("Create and optimize");
        rig.untilShown(Words.say("start.place.needed"));
        rig.untilShown("#site-coordinates");
    }
}
