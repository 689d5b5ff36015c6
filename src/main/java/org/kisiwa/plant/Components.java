package org.kisiwa.plant;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.kisiwa.input.TypeQuotes;

/** All kinds of equipment, in the order of their lines in {@code META-INF/services}. No layer needs to name a kind to handle it. */
public final class Components {
    public static final List<Component> ALL =
            ServiceLoader.load(Component.class, Component.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    public static final List<VariableSource> SOURCES = allOf(VariableSource.class);
    public static final Component.Storage STORAGE = only(Component.Storage.class);
    public static final Component.GeneratorSet GENERATOR = only(Component.GeneratorSet.class);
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

    /** So many components had their columns and their random draws in the first release. */
    private static final int FIRST_RELEASED = 5;

    private Components() {}

    /** Zero for the first components, and rising for those added since, which must move neither older columns nor older draws. */
    public static int newness(Component component) {
        return Math.max(0, ALL.indexOf(component) + 1 - FIRST_RELEASED);
    }

    public static <C> List<C> allOf(Class<C> kind) {
        return ALL.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The step has room for one battery, one generator and one converter, and a second must not be ignored in silence. */
    public static <C> C only(Class<C> kind) {
        List<C> found = allOf(kind);
        if (found.size() != 1) {
            throw new IllegalStateException("there must be one " + kind.getSimpleName() + ", not " + found.size());
        }
        return found.get(0);
    }
}
