package org.kisiwa.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Size;
import org.kisiwa.scenario.Scenario;

/** Designs set aside for comparison. Only their sizes and buses count: they are always shown under the present inputs. */
public final class Pins {
    private Pins() {}

    /** The pinned designs under a scenario's inputs. */
    public static List<Scenario> under(Scenario scenario, Optional<Study> pins) {
        return pins.stream()
                .flatMap(study -> study.rows().stream())
                .map(row -> sized(scenario, row.scenario()))
                .toList();
    }

    public static boolean holds(Optional<Study> pins, Scenario design) {
        return under(design, pins).stream().anyMatch(pin -> pin.settings().equals(design.settings()));
    }

    /** Pins a design, or lets go of it if it is pinned. */
    public static Study toggle(Optional<Study> pins, Scenario scenario, Scenario design) {
        Scenario pin = sized(scenario, design);
        Stream<Scenario> others =
                under(scenario, pins).stream().filter(other -> !other.settings().equals(pin.settings()));
        return of(scenario, holds(pins, design) ? others : Stream.concat(others, Stream.of(pin)));
    }

    /** The scenario's own design, and then the pinned ones. */
    public static Study beside(Scenario scenario, Optional<Study> pins) {
        return of(scenario, Stream.concat(Stream.of(scenario), under(scenario, pins).stream()));
    }

    private static Study of(Scenario basis, Stream<Scenario> designs) {
        List<Study.Row> rows = designs.map(Study.Row::given).toList();
        return new Study(Study.Kind.PINNED, basis, Map.of(), rows, true);
    }

    private static Scenario sized(Scenario scenario, Scenario design) {
        Settings settings = scenario.settings();
        for (Size size : Components.SIZES) {
            // A converter that was not searched is no part of the design.
            settings = size.isLater() || size.counts(design.settings())
                    ? settings.copy(size.input(), design.settings())
                    : settings;
        }
        for (Input<?> input : Systems.BUSES) {
            settings = settings.copy(input, design.settings());
        }
        return new Scenario(design.name(), settings, scenario.data());
    }
}
