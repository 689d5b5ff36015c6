package org.kisiwa.ui.start;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.kisiwa.data.Coordinates;
import org.kisiwa.data.SiteData;
import org.kisiwa.input.Preset;
import org.kisiwa.input.Settings;
import org.kisiwa.project.Project;
import org.kisiwa.project.Sample;
import org.kisiwa.resource.Villages;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.Place;
import org.kisiwa.study.Presets;
import org.kisiwa.ui.state.Editor;

/** A scenario that is being put together, and is in no project yet. What the user has not chosen follows the place. */
final class Draft implements Editor {
    private final SampleClimates climates;
    private final SimpleObjectProperty<Scenario> scenario;
    private final SimpleObjectProperty<Optional<Analysis>> analysis = new SimpleObjectProperty<>(Optional.empty());
    private final SimpleBooleanProperty placed = new SimpleBooleanProperty();
    private boolean climateChosen;

    Draft(SampleClimates climates) {
        this.climates = climates;
        Sample first = SampleClimates.ALL.get(0);
        Settings preset = Presets.start(Preset.AFRICA);
        Scenario start = new Scenario(
                Project.FIRST_SCENARIO,
                Place.moved(preset, climates.placeOf(first)),
                climates.lend(first, SiteData.NONE));
        scenario = new SimpleObjectProperty<>(CustomerCount.withVillage(start, Villages.USUAL_CUSTOMERS));
    }

    @Override
    public ObservableValue<Scenario> scenario() {
        return scenario;
    }

    @Override
    public ObservableValue<Optional<Analysis>> analysis() {
        return analysis;
    }

    /** False until the user or a file gives coordinates. Until then the site stands where its sample does. */
    ObservableValue<Boolean> placed() {
        return placed;
    }

    Coordinates place() {
        return Place.coordinatesIn(settings()).orElseThrow();
    }

    Optional<Sample> lender() {
        return climates.lenderOf(shownScenario().data());
    }

    @Override
    public boolean isPlaced() {
        return placed.get();
    }

    @Override
    public void edit(String name, UnaryOperator<Scenario> change) {
        Coordinates before = place();
        set(tried(change));
        if (!place().equals(before)) {
            placed.set(true);
        }
    }

    void moveTo(Coordinates to) {
        SiteData data = shownScenario().data();
        boolean follows = !climateChosen && lender().isPresent();
        set(shownScenario()
                .withSettings(Place.moved(settings(), to))
                .withData(follows ? climates.lend(climates.nearest(to), data) : data));
        placed.set(true);
    }

    void borrow(Sample sample) {
        climateChosen = true;
        Settings settings = placed.get() ? settings() : Place.moved(settings(), climates.placeOf(sample));
        set(shownScenario()
                .withSettings(settings)
                .withData(climates.lend(sample, shownScenario().data())));
    }

    private void set(Scenario next) {
        scenario.set(CustomerCount.afterMove(shownScenario(), next));
    }
}
