package org.kisiwa.scenario;

import java.util.List;
import java.util.Optional;
import org.kisiwa.data.SiteData;
import org.kisiwa.input.Fact;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Size;
import org.kisiwa.site.WeatherPlace;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;

/** One named case: a site's data and a value for every input, the design's sizes among them. */
public record Scenario(String name, Settings settings, SiteData data) {
    public Scenario {
        Names.require(Message.of("value.scenarioName"), name, Names.MAX_LENGTH);
    }

    public Scenario withName(String newName) {
        return new Scenario(newName, settings, data);
    }

    /** Under a name that Kisiwa gives. From then on it is the user's text, like any other name. */
    public Scenario named(Text given) {
        return withName(Names.excerpt(Wording.LABELS.of(given), Names.MAX_LENGTH));
    }

    public Scenario withSettings(Settings newSettings) {
        return new Scenario(name, newSettings, data);
    }

    /** For settings that a person has changed. If they move the site, its weather stays behind. */
    public Scenario edited(Settings newSettings) {
        return new Scenario(name, newSettings, WeatherPlace.afterMove(data, settings, newSettings));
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
        for (Size size : Components.SIZES) {
            if (size.isSearched(settings)) {
                next = next.withNumber(size.input(), design.get(size));
            }
        }
        return withSettings(next);
    }

    /** Whether the sizes that the optimiser may change here have the same values in another scenario. */
    public boolean hasSameSearchedSizes(Scenario other) {
        return Components.SIZES.stream()
                .filter(size -> size.isSearched(settings))
                .allMatch(size -> settings.get(size.input()).equals(other.settings.get(size.input())));
    }

    /** Whether an optimum of one is an optimum of the other: they differ at most in name and in the searched sizes. */
    public boolean posesSameProblem(Scenario other) {
        return data.equals(other.data)
                && Inputs.differences(withSearched(Design.NONE).settings, other.withSearched(Design.NONE).settings)
                        .stream()
                        .noneMatch(this::bearsOnSizing);
    }

    /** Whether an input can change which design is best. The spreads of the futures do so only under a confidence. */
    public boolean bearsOnSizing(Input<?> input) {
        boolean shapesFutures =
                input.info().section() == InputSection.UNCERTAINTY && !input.equals(UncertaintyInputs.DRAWS);
        return !input.is(Fact.BEYOND_SIZING)
                || (shapesFutures && settings.get(SearchInputs.CONFIDENCE).isPresent());
    }

    /** The reasons why an input can have no effect here. The first is the one to give. */
    public List<IdleRule> idleRules(Input<?> input) {
        return input.info().idleRules().stream()
                .filter(rule -> rule.applies().test(settings, data))
                .toList();
    }

    /** Words that can follow "because", if the input can have no effect here. */
    public Optional<Text> whyIdle(Input<?> input) {
        return idleRules(input).stream().findFirst().map(IdleRule::reason);
    }
}
