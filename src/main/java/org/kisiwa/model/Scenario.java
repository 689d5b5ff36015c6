package org.kisiwa.model;

import java.util.Arrays;
import org.kisiwa.data.SiteData;
import org.kisiwa.text.Names;

/** One named case: a site's data and a value for every input, the design's sizes among them. */
public record Scenario(String name, Settings settings, SiteData data) {
    public Scenario {
        Names.require("A scenario's name", name, Names.MAX_LENGTH);
    }

    public Scenario withName(String newName) {
        return new Scenario(newName, settings, data);
    }

    public Scenario withSettings(Settings newSettings) {
        return new Scenario(name, newSettings, data);
    }

    public Scenario withData(SiteData newData) {
        return new Scenario(name, settings, newData);
    }

    public <T> Scenario with(Input<T> input, T value) {
        return withSettings(settings.with(input, value));
    }

    /** Takes the sizes that the optimiser may change from a design. The others stay as they are, "auto" included. */
    public Scenario withSearched(Design design) {
        Settings next = settings;
        for (Size size : Size.values()) {
            if (size.isSearched(settings)) {
                next = next.withNumber(size.input(), design.get(size));
            }
        }
        return withSettings(next);
    }

    /** Whether the sizes that the optimiser may change here have the same values in another scenario. */
    public boolean hasSameSearchedSizes(Scenario other) {
        return Arrays.stream(Size.values())
                .filter(size -> size.isSearched(settings))
                .allMatch(size -> settings.get(size.input()).equals(other.settings.get(size.input())));
    }

    /** Whether an optimum of one is an optimum of the other: they differ at most in name and in the searched sizes. */
    public boolean posesSameProblem(Scenario other) {
        return data.equals(other.data)
                && Inputs.BEYOND_SIZING.containsAll(
                        withSearched(Design.NONE).settings.differences(other.withSearched(Design.NONE).settings));
    }
}
