package org.kisiwa.plant;

import java.util.List;
import org.kisiwa.input.Settings;

/** The equipment on offer, as one part for each of {@link Components#ALL}, and the rules by which it is run. */
public record Plant(List<Part> parts, OperatingRules rules) {
    public static Plant of(Settings s, double peakLoadKw) {
        return new Plant(
                Components.ALL.stream()
                        .map(component -> component.part(s, peakLoadKw))
                        .toList(),
                OperatingRules.of(s, Components.STORAGE.part(s, peakLoadKw), Components.GENERATOR.part(s, peakLoadKw)));
    }

    public Part part(Component component) {
        return parts.get(Components.ALL.indexOf(component));
    }

    /** In the order of {@link Components#SOURCES}, which is also that of a year's yields and of a step's flows. */
    public List<Renewable> sources() {
        return Components.SOURCES.stream()
                .map(source -> (Renewable) part(source))
                .toList();
    }

    public Battery battery() {
        return (Battery) part(Components.STORAGE);
    }

    public Generator generator() {
        return (Generator) part(Components.GENERATOR);
    }

    public Converter converter() {
        return (Converter) part(Components.CONVERTER);
    }

    public Plant with(Part other) {
        return new Plant(
                parts.stream()
                        .map(part -> part.component().equals(other.component()) ? other : part)
                        .toList(),
                rules);
    }

    public boolean keepsReserve() {
        return rules.reserveOfLoad() > 0 || sources().stream().anyMatch(source -> source.reserveShare() > 0);
    }
}
