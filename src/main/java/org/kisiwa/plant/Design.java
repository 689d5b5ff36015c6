package org.kisiwa.plant;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

/** What to buy: a number for each of {@link Components#SIZES}. A size of zero means that the part is absent, or for the converter that it is not searched. */
public record Design(Series sizes) {
    public static final Design NONE = of(size -> 0);

    public static Design of(ToDoubleFunction<Size> sizes) {
        return new Design(Series.generate(Components.SIZES.size(), i -> sizes.applyAsDouble(Components.SIZES.get(i))));
    }

    public double get(Size size) {
        return sizes.get(Components.SIZES.indexOf(size));
    }

    public Design with(Size changed, double value) {
        return of(size -> size.equals(changed) ? value : get(size));
    }

    /** What is built at the start. */
    public double first(Component component) {
        return get(component.size());
    }

    /** What a second stage adds. */
    public double later(Component component) {
        return component.sizes().size() > 1 ? get(component.sizes().get(1)) : 0;
    }

    /** Whether any stage builds some of it. */
    public boolean has(Component component) {
        return first(component) + later(component) > 0;
    }

    public double batteryKwh() {
        return first(Components.STORAGE);
    }

    /** Of all generators together. */
    public double generatorKw() {
        double kw = 0;
        for (Component generator : Components.GENERATORS) {
            kw += first(generator);
        }
        return kw;
    }

    /** Whether it has any generator but the first. */
    public boolean hasFurtherGenerators() {
        return generatorKw() > first(Components.GENERATOR);
    }

    public boolean hasSecondStage() {
        for (Size size : Components.LATER_SIZES) {
            if (get(size) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Such as "284 modules, 1 turbine, 212 kWh, 16 kW". Parts that it does not have are left out. */
    public Text describe() {
        Text first = describe(Components.FIRST_SIZES);
        return hasSecondStage() ? Message.of("part.stages", first, describeLater()) : first;
    }

    public Text describeLater() {
        return describe(Components.LATER_SIZES);
    }

    private Text describe(List<Size> stage) {
        List<Message> amounts = stage.stream()
                .filter(size -> get(size) > 0)
                .map(size -> size.component().word("amount", get(size)))
                .toList();
        return amounts.isEmpty() ? Message.of("part.nothing") : Text.join(", ", amounts);
    }
}
