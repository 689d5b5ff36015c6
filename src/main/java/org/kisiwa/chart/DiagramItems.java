package org.kisiwa.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.kisiwa.chart.PlantDiagram.Column;
import org.kisiwa.chart.PlantDiagram.Exchange;
import org.kisiwa.chart.PlantDiagram.Face;
import org.kisiwa.chart.PlantDiagram.Item;
import org.kisiwa.data.Quantity;
import org.kisiwa.flow.Step;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Converter;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Part;
import org.kisiwa.plant.Plant;
import org.kisiwa.plant.Renewable;
import org.kisiwa.plant.Size;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;

/** Reads the items of a {@link PlantDiagram} out of a scenario and the steps of its first year. */
final class DiagramItems {
    /** Less than this in a year is rounding. */
    static final double TRACE_KWH = 0.005;

    private final Scenario scenario;
    private final Settings settings;
    private final Optional<Analysis> analysis;
    private final boolean withOffers;
    private final Plant plant;
    private final Design design;
    private final List<Item> items = new ArrayList<>();

    DiagramItems(Scenario scenario, Optional<Analysis> analysis, boolean withOffers) {
        this.scenario = scenario;
        this.analysis = analysis;
        this.withOffers = withOffers;
        settings = scenario.settings();
        plant = analysis.map(found -> found.result().plant()).orElseGet(() -> Plant.of(scenario.settings(), 0));
        design = analysis.map(found -> found.result().design()).orElseGet(() -> typedSizes(scenario.settings()));
    }

    private static Design typedSizes(Settings settings) {
        return Design.of(
                size -> size.counts(settings) ? size.input().numberIn(settings).orElse(0) : 0);
    }

    PlantDiagram diagram() {
        Components.SOURCES.stream().filter(this::isDrawn).forEach(this::addSource);
        if (isDrawn(Components.STORAGE)) {
            Exchange flows = new Exchange(kwh(Step::dischargeKw), kwh(Step::chargeKw));
            items.add(new Item(
                    Column.DC_PARTS,
                    face(Components.STORAGE, Components.STORAGE, amount(Components.STORAGE)),
                    flows,
                    Exchange.NONE));
        }
        addConverter();
        Components.GENERATORS.stream().filter(this::isDrawn).forEach(this::addGenerator);
        addLoads();
        addLosses();
        return new PlantDiagram(title(), items);
    }

    private Text title() {
        if (analysis.isEmpty()) {
            return Message.of("diagram.title.noFlows");
        }
        return Message.of(
                analysis.get().result().years().isEmpty() ? "diagram.title.typicalYear" : "diagram.title.firstYear");
    }

    private boolean isDrawn(Component part) {
        return design.has(part) || (withOffers && part.isShown(settings, scenario.data()));
    }

    /** A source with a share on each bus stands on both. */
    private void addSource(VariableSource source) {
        int index = Components.SOURCES.indexOf(source);
        Renewable part = plant.sources().get(index);
        double ratedKw = part.firstUnits(design);
        boolean onBoth = part.feeds().dcShare() > 0 && part.feeds().acShare() > 0;
        double dcKw = ratedKw * part.feeds().dcShare();
        Text whole = Text.join(", ", List.of(amount(source), kw(ratedKw)));
        if (part.feeds().dcShare() > 0) {
            Text size = onBoth ? Message.of("diagram.shareOfSource", kw(dcKw), amount(source)) : whole;
            items.add(new Item(
                    Column.DC_PARTS,
                    face(source, source, size),
                    gives(step -> step.sourcesKw().get(index)),
                    Exchange.NONE));
        }
        if (part.feeds().acShare() > 0) {
            double invertersKw = part.accessories().stream()
                    .mapToDouble(each -> each.firstUnits(design))
                    .sum();
            Face face = part.accessories().isEmpty()
                    ? face(source, source, whole)
                    : face(
                            source,
                            Message.of("diagram.withInverters", source),
                            Message.of("diagram.behindInverters", kw(ratedKw - dcKw), kw(invertersKw)));
            items.add(new Item(
                    Column.AC_SOURCES,
                    face,
                    Exchange.NONE,
                    gives(step -> step.buses().acSourcesKw().get(index))));
        }
    }

    private void addConverter() {
        Converter converter = plant.converter();
        Component part = converter.component();
        double ratedKw = converter.firstUnits(design);
        if (items.stream().noneMatch(item -> item.column() == Column.DC_PARTS) && ratedKw == 0) {
            return;
        }
        double invertedKwh = kwh(Step::invertedKw);
        double rectifiedKwh = kwh(step -> step.buses().rectifiedKw());
        Exchange dc = new Exchange(
                rectifiedKwh * converter.efficiency(),
                invertedKwh / converter.efficiency() + kwh(step -> step.buses().standbyKw()));
        items.add(
                0,
                new Item(
                        Column.AC_SOURCES, face(part, part, kw(ratedKw)), dc, new Exchange(invertedKwh, rectifiedKwh)));
    }

    private void addGenerator(Component.GeneratorSet set) {
        int index = Components.GENERATORS.indexOf(set);
        Text size = Text.join(", ", List.of(plant.generators().get(index).type(), kw(design.first(set))));
        items.add(new Item(
                Column.AC_SOURCES,
                face(set, set, size),
                Exchange.NONE,
                gives(step -> step.buses().generatorsKw().get(index))));
    }

    private void addLoads() {
        double waitingKwh = kwh(DiagramItems::servedWaitingKw);
        Text peak = analysis.<Text>map(found -> Message.of(
                        "diagram.peak",
                        kw(found.series(DiagramItems::fixedLoadKw).max())))
                .orElse(Text.NONE);
        addLoad(Symbol.LOAD, Quantity.LOAD, peak, kwh(step -> step.loadKw() - step.unmetKw()) - waitingKwh);
        if (DeferrableInputs.isPresent(settings)) {
            addLoad(
                    Symbol.WAITING_LOAD,
                    InputSection.DEFERRABLE,
                    settings.display(DeferrableInputs.KWH_PER_DAY),
                    waitingKwh);
        }
    }

    private static double fixedLoadKw(Step step) {
        return step.loadKw() - step.waiting().filledKw() - step.waiting().forcedKw();
    }

    /** With an empty store it is a load like any other, and so bears its share of what is unmet. */
    private static double servedWaitingKw(Step step) {
        double unmetShare =
                Numbers.share(step.unmetKw(), step.loadKw() - step.waiting().filledKw());
        return step.waiting().filledKw() + step.waiting().forcedKw() * (1 - unmetShare);
    }

    private void addLoad(Symbol symbol, Text name, Text detail, double kwh) {
        items.add(new Item(
                Column.AC_LOADS,
                new Face(symbol, Palette.INK, name, detail, Optional.empty(), true),
                Exchange.NONE,
                new Exchange(0, kwh)));
    }

    private void addLosses() {
        double unmetKwh = kwh(Step::unmetKw);
        if (unmetKwh > TRACE_KWH) {
            Face face = new Face(
                    Symbol.UNMET,
                    Palette.UNMET,
                    Message.of("chart.unmet"),
                    Unit.KWH.format(unmetKwh, settings),
                    Optional.empty(),
                    true);
            items.add(new Item(Column.AC_LOADS, face, Exchange.NONE, Exchange.NONE));
        }
        addLoss(
                Column.DC_PARTS,
                Message.of("chart.dumped"),
                kwh(step -> step.buses().dumpedDcKw()));
        addLoss(
                Column.AC_LOADS,
                Message.of("chart.dumped"),
                kwh(step -> step.buses().dumpedAcKw()));
        // Only the published conventions have this loss. Without it the AC bus would not add up.
        addLoss(
                Column.AC_LOADS,
                Message.of("diagram.generatorLoss"),
                kwh(Step::directKw) * (1 / plant.generator().toLoadEfficiency() - 1));
    }

    private void addLoss(Column column, Text name, double kwh) {
        if (kwh > TRACE_KWH) {
            Face face = new Face(Symbol.DUMP, Palette.MUTED, name, Text.NONE, Optional.empty(), true);
            Exchange lost = new Exchange(0, kwh);
            items.add(
                    column == Column.DC_PARTS
                            ? new Item(column, face, lost, Exchange.NONE)
                            : new Item(column, face, Exchange.NONE, lost));
        }
    }

    private Face face(Component part, Text name, Text size) {
        Optional<Text> absence = whyNotBuilt(part);
        return new Face(
                Symbol.of(part),
                Palette.of(part),
                name,
                absence.orElse(isAutomatic(part) ? Message.of("diagram.automatic") : size),
                Optional.of(part),
                absence.isEmpty());
    }

    /** An automatic size follows the load, so it is known only with a result. */
    private boolean isAutomatic(Component part) {
        return analysis.isEmpty() && part.size().input().numberIn(settings).isEmpty();
    }

    private Optional<Text> whyNotBuilt(Component component) {
        Part part = plant.part(component);
        if (InputException.refusalOf(() -> component.requireComplete(settings, scenario.data()))
                .isPresent()) {
            return Optional.of(Message.of("diagram.needsPrice"));
        }
        if (part.firstUnits(design) > 0 || isAutomatic(component)) {
            return Optional.empty();
        }
        if (component instanceof VariableSource source && source.lacksData(settings, scenario.data())) {
            return Optional.of(Message.of("diagram.needsData"));
        }
        return Optional.of(Message.of(part.laterUnits(design) > 0 ? "diagram.later" : "diagram.onOffer"));
    }

    /** Such as "284 modules" or "0.1 m³/s". */
    private Text amount(Component part) {
        Size size = part.size();
        return size.isCount()
                ? part.word("amount", design.get(size))
                : size.input().unit().format(design.get(size), settings);
    }

    private Text kw(double value) {
        return Unit.KW.format(value, settings);
    }

    private Exchange gives(ToDoubleFunction<Step> powerKw) {
        return new Exchange(kwh(powerKw), 0);
    }

    private double kwh(ToDoubleFunction<Step> powerKw) {
        return analysis.map(found -> found.series(powerKw).sum() * found.year().stepH())
                .orElse(0.0);
    }
}
