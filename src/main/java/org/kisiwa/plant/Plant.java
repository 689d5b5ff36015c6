package org.kisiwa.plant;

import java.util.List;
import java.util.stream.IntStream;
import org.kisiwa.flow.Step;
import org.kisiwa.input.Settings;

/** The equipment on offer, as one part for each of {@link Components#ALL}, the rules by which it is run, and any load that can wait. */
public record Plant(List<Part> parts, OperatingRules rules, DeferrableLoad deferrable) {

    public static Plant of(Settings s, double peakLoadKw) {
        List<Part> parts = Components.ALL.stream()
                .map(component -> component.part(s, peakLoadKw))
                .toList();
        // Generators share one bus, so none can charge the battery unless all may.
        boolean charging = parts.stream().allMatch(part -> mayCharge(part) || isAbsentExtra(part.component(), s));
        return new Plant(
                parts,
                OperatingRules.of(s, (Battery) parts.get(Components.ALL.indexOf(Components.STORAGE)), charging),
                DeferrableLoad.of(s));
    }

    private static boolean isAbsentExtra(Component generator, Settings settings) {
        return !generator.equals(Components.GENERATOR) && !generator.isOnOffer(settings);
    }

    public Part part(Component component) {
        return parts.get(Components.ALL.indexOf(component));
    }

    /** In the order of {@link Components#SOURCES}, which is also that of a year's yields and of a step's flows. */
    public List<Renewable> sources() {
        return converter().sources();
    }

    public Battery battery() {
        return (Battery) part(Components.STORAGE);
    }

    /** The first generator. */
    public Generator generator() {
        return (Generator) part(Components.GENERATOR);
    }

    /** In the order of {@link Components#GENERATORS}, which is also that of their usage in a year. */
    public List<Generator> generators() {
        return Components.GENERATORS.stream()
                .map(generator -> (Generator) part(generator))
                .toList();
    }

    /** Those that a design has. */
    public List<Generator> generators(Design design) {
        return generators().stream()
                .filter(generator -> design.has(generator.component()))
                .toList();
    }

    public Converter converter() {
        return (Converter) part(Components.CONVERTER);
    }

    /** The components that a design pays for, in any stage. */
    public List<Component> built(Design design) {
        return parts.stream()
                .filter(part -> part.firstUnits(design) + part.laterUnits(design) > 0)
                .map(Part::component)
                .toList();
    }

    public Plant with(Battery other) {
        return new Plant(
                parts.stream()
                        .map(part -> part instanceof Battery ? other : part)
                        .toList(),
                rules,
                deferrable);
    }

    public boolean keepsReserve() {
        return rules.reserveOfLoad() > 0 || sources().stream().anyMatch(source -> source.reserveShare() > 0);
    }

    private static boolean mayCharge(Part part) {
        return !(part instanceof Generator generator) || generator.chargesBattery();
    }

    /** The generators that run in a step. */
    public List<Generator> running(Step step) {
        List<Generator> all = generators();
        return IntStream.range(0, all.size())
                .filter(set -> step.buses().generatorsKw().get(set) > 0)
                .mapToObj(all::get)
                .toList();
    }

    /** The sum of their minimum loads. */
    public double minimumLoadKw(Step step, Design design) {
        return running(step).stream()
                .mapToDouble(each -> each.minLoadFraction() * each.firstUnits(design))
                .sum();
    }
}
