package org.kisiwa.plant;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.kisiwa.input.TypeQuotes;

/** All kinds of equipment, in the order of their lines in {@code META-INF/services}. No layer needs to name a kind to handle it. */
public final class Components {
    public static final List<Component> ALL =
            ServiceLoader.load(Component.class, Component.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    public static final List<VariableSource> SOURCES = allOf(VariableSource.class);
    public static final Component.Storage STORAGE = only(Component.Storage.class);
    public static final List<Component.GeneratorSet> GENERATORS = allOf(Component.GeneratorSet.class);

    /** The first generator, which also makes the baseline. */
    public static final Component.GeneratorSet GENERATOR = GENERATORS.get(0);

    public static final Component.BusLink CONVERTER = only(Component.BusLink.class);

    /** The variables of a design: what is built at the start, and then what a second stage adds. */
    public static final List<Size> SIZES = ALL.stream()
            .flatMap(component -> component.sizes().stream())
            .sorted(Comparator.comparing(Size::isLater))
            .toList();

    public static final List<Size> FIRST_SIZES =
            SIZES.stream().filter(size -> !size.isLater()).toList();
    public static final List<Size> LATER_SIZES =
            SIZES.stream().filter(Size::isLater).toList();
    public static final List<TypeQuotes<?>> TYPES = ALL.stream()
            .<TypeQuotes<?>>flatMap(component -> component.types().stream())
            .toList();

    /** The types between which the comparison of technologies chooses. */
    public static final List<TypeQuotes<?>> COMPARED_TYPES = Stream.of(STORAGE, GENERATOR)
            .<TypeQuotes<?>>flatMap(component -> component.types().stream())
            .toList();

    /** So many components had their columns and their random draws in the first release. */
    private static final int FIRST_RELEASED = 5;

    private Components() {}

    /** Zero for the first components, and rising for those added since, which must move neither older columns nor older draws. */
    public static int newness(Component component) {
        return Math.max(0, ALL.indexOf(component) + 1 - FIRST_RELEASED);
    }

    /** The parts that have a row or column in files: the first five always, since scripts count on them, and others if they are built. */
    public static List<Component> inFiles(Design design) {
        return ALL.stream()
                .filter(component -> newness(component) == 0 || design.has(component))
                .toList();
    }

    public static <C> List<C> allOf(Class<C> kind) {
        return ALL.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The step has room for one battery and one converter, and a second must not be ignored in silence. */
    public static <C> C only(Class<C> kind) {
        List<C> found = allOf(kind);
        if (found.size() != 1) {
            throw new IllegalStateException("there must be one " + kind.getSimpleName() + ", not " + found.size());
        }
        return found.get(0);
    }
}
