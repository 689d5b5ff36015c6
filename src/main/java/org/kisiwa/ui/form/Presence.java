package org.kisiwa.ui.form;

import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.scene.Node;
import org.kisiwa.data.WeatherRecord;
import org.kisiwa.input.IdleRule;
import org.kisiwa.input.Input;
import org.kisiwa.input.InputSection;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Size;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.text.Message;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** Decides what takes room in the window: nothing that belongs to a part that the plant does not have. */
public final class Presence {

    private static final Map<String, Component> OWNERS = Components.ALL.stream()
            .flatMap(part -> part.inputs().stream().map(input -> Map.entry(input.key(), part)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    /** The first generator's inputs in these sections make the baseline, whether or not the plant has it. */
    private static final Set<InputSection> OF_BASELINE =
            Set.of(InputSection.EQUIPMENT, InputSection.YEARS, InputSection.QUOTES);

    private static final Message NO_INVERTERS = Message.of("idle.noAcPv");
    private static final Message CHOSEN_TYPE = Message.of("idle.chosenType");

    private Presence() {}

    public static boolean shows(Component part, Scenario scenario) {
        return part.isShown(scenario.settings(), scenario.data());
    }

    /** Whether a size is one of the design's. The converter's is so only while it is searched. */
    public static boolean shows(Size size, Scenario scenario) {
        return size.counts(scenario.settings()) && shows(size.component(), scenario);
    }

    public static boolean shows(Input<?> input, Scenario scenario) {
        Component owner = OWNERS.get(input.key());
        InputSection section = input.info().section();
        if (input.equals(WeatherInputs.REAL_YEARS)) {
            return WeatherRecord.isIn(scenario.data());
        }
        if (owner == null) {
            return section != InputSection.DEFERRABLE || DeferrableInputs.isPresent(scenario.settings());
        }
        boolean ofBaseline = owner.equals(Components.GENERATOR) && OF_BASELINE.contains(section);
        return (ofBaseline || shows(owner, scenario)) && showsWithItsPart(input, scenario);
    }

    /** False for the inputs of PV inverters that are not there, and for the quotes of the type that is chosen. */
    public static boolean showsWithItsPart(Input<?> input, Scenario scenario) {
        return scenario.idleRules(input).stream()
                .map(IdleRule::reason)
                .noneMatch(reason -> reason.equals(NO_INVERTERS) || reason.equals(CHOSEN_TYPE));
    }

    /** Shows a node while it is wanted. One that the user is working in stays, or a slider would vanish as it reached zero. */
    public static void follow(Node node, Editor editor, Predicate<Scenario> wanted) {
        Live.on(node, editor.scenario(), node.sceneProperty())
                .watch(() -> Widgets.show(node, wanted.test(editor.shownScenario()) || node.isFocusWithin()));
    }
}
