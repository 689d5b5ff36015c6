package org.kisiwa.result;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.kisiwa.flow.GeneratorUsage;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Converter;
import org.kisiwa.plant.Generator;
import org.kisiwa.plant.Part;
import org.kisiwa.plant.Size;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;

/** Declares the figures that each component brings, for {@link Metric} alone. */
final class PartMetrics {
    private static final Unit KWH_A_YEAR = Unit.of("kWh/yr");

    private final Map<Size, Metric> ofSize = new HashMap<>();
    private final Map<Component, Metric> ratings = new HashMap<>();
    private final Metric allGenerators;

    /** The order of the first five components' figures is that of the columns in files. */
    PartMetrics() {
        for (Component component : Components.ALL) {
            if (component instanceof VariableSource || component instanceof Component.Storage) {
                declareSize(component.size());
            }
            if (component instanceof VariableSource) {
                declareRating(component, component.word("rating"));
            }
        }
        Text label = Message.of("figure.allGenerators");
        allGenerators = new Metric(
                        "generatorKw",
                        label,
                        label,
                        Unit.KW,
                        Metric.Better.NEITHER,
                        result -> result.design().generatorKw())
                .shownIf(PartMetrics::hasSeveralGenerators);
        declareRating(Components.CONVERTER, Components.CONVERTER);
        ofSize.put(Components.CONVERTER.size(), rating(Components.CONVERTER));
    }

    /** Those of each generator, which come after all older columns. */
    void declareLaterFigures() {
        for (Component.GeneratorSet set : Components.GENERATORS) {
            String key = "generator" + (Components.GENERATORS.indexOf(set) + 1);
            ofSize.put(
                    set.size(),
                    ofPart(
                            set,
                            key + "Kw",
                            set,
                            set,
                            Unit.KW,
                            result -> result.design().first(set)));
            Function<Result, Generator> part =
                    result -> (Generator) result.plant().part(set);
            Function<Result, GeneratorUsage> usage =
                    result -> part.apply(result).usageIn(result.totals());
            List.of(
                            ofSet(
                                    set,
                                    key + "Kwh",
                                    "energy",
                                    KWH_A_YEAR,
                                    result -> usage.apply(result).kwh()),
                            ofSet(
                                    set,
                                    key + "Hours",
                                    "hours",
                                    Unit.of("h/yr"),
                                    result -> usage.apply(result).hours()),
                            ofSet(
                                    set,
                                    key + "Starts",
                                    "starts",
                                    Unit.of("a year"),
                                    result -> usage.apply(result).starts()),
                            ofSet(
                                    set,
                                    key + "Fuel",
                                    "fuel",
                                    set.fuelUnit("{fuel}/yr"),
                                    result -> part.apply(result)
                                            .fuel(result.design().first(set), usage.apply(result))))
                    .forEach(metric -> metric.shownIf(result ->
                            result.design().has(set) && result.design().hasFurtherGenerators()));
        }
    }

    private static Metric ofSet(Component set, String key, String word, Unit unit, ToDoubleFunction<Result> value) {
        Text label = set.word(word, set);
        return ofPart(set, key, label, label, unit, value);
    }

    private static boolean hasSeveralGenerators(Result result) {
        return result.plant().generators(result.design()).size() > 1;
    }

    private static Metric ofPart(
            Component part, String key, Text label, Text shortLabel, Unit unit, ToDoubleFunction<Result> value) {
        return new Metric(key, label, shortLabel, unit, Metric.Better.NEITHER, value)
                .withNewness(Components.newness(part))
                .shownIf(result -> result.parts().contains(part));
    }

    /** A converter that only the second stage needs has no other figure, so this one includes it. */
    private void declareRating(Component component, Text label) {
        ratings.put(component, ofPart(component, component.key() + "Kw", label, label, Unit.KW, result -> {
            Part part = result.plant().part(component);
            return part.firstUnits(result.design())
                    + (part instanceof Converter ? part.laterUnits(result.design()) : 0);
        }));
    }

    Metric declareSize(Size size) {
        Component component = size.component();
        boolean named = component instanceof VariableSource;
        Text label = size.isLater()
                ? component.word("laterFigure")
                : named ? size.input().label() : component;
        Text shortLabel = named && !size.isLater() ? component.word("countShort") : label;
        String key = size.isLater() ? "stage" + Names.capitalised(size.key()) : size.key();
        Metric metric = ofPart(
                component,
                key,
                label,
                shortLabel,
                size.input().unit(),
                result -> result.design().get(size));
        ofSize.put(size, metric);
        return metric;
    }

    Metric allGenerators() {
        return allGenerators;
    }

    Metric ofSize(Size size) {
        return Objects.requireNonNull(ofSize.get(size));
    }

    Metric rating(Component component) {
        return Objects.requireNonNull(ratings.get(component));
    }

    /** Whether it is a size or a rating of what is built at the start. */
    boolean isSize(Metric metric) {
        return metric == allGenerators
                || ratings.containsValue(metric)
                || Components.FIRST_SIZES.stream().anyMatch(size -> ofSize(size) == metric);
    }
}
