package org.kisiwa.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kisiwa.input.GeneralInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.study.Presets;
import org.kisiwa.text.InputException;
import picocli.CommandLine.Option;

/** {@code --set KEY=VALUE}. */
final class SetOption {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change an input; may be repeated. \"kisiwa inputs\" lists the keys.")
    private List<String> assignments = new ArrayList<>();

    Settings applyTo(Settings settings) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            if (equals < 1) {
                throw InputException.of("cli.badSet", assignment);
            }
            texts.put(assignment.substring(0, equals).strip(), assignment.substring(equals + 1));
        }
        String preset = texts.get(GeneralInputs.PRESET.key());
        return Inputs.set(
                preset == null ? settings : Presets.switched(settings, GeneralInputs.PRESET.parse(preset)), texts);
    }
}
