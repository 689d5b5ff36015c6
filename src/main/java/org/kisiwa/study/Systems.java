package org.kisiwa.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Battery;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Coupling;
import org.kisiwa.plant.Part;
import org.kisiwa.plant.Renewable;
import org.kisiwa.plant.SiteYear;
import org.kisiwa.plant.Size;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.SearchBox;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.time.ModelYear;

/** The best design for each sensible combination of the parts on offer, ranked. */
public final class Systems {

    /** What says on which bus the sources stand, and what follows for the converter. */
    static final List<Input<?>> BUSES =
            List.of(Equipment.PV.acFraction, Equipment.WIND.coupling, Equipment.CONVERTER.coversInverters);

    /** What decides the kind of system, beside the sizes. */
    static final List<Input<?>> VARIED = Stream.<Input<?>>concat(
                    Components.FIRST_SIZES.stream().map(Size::searched), BUSES.stream())
            .toList();

    // With less than this, a part would be in its row in name only.
    private static final double LEAST_SHARE_OF_DEMAND = 0.05;
    private static final double LEAST_SHARE_OF_PEAK = 0.25;

    private final Scenario basis;
    private final Evaluator evaluator;
    private final Map<Settings, Scenario> systems = new LinkedHashMap<>();

    private Systems(Scenario basis) {
        this.basis = basis;
        evaluator = new Evaluator(basis);
    }

    /** The feasible come first, in the order of the objective. */
    static Study compare(Scenario basis, StudyContext context) {
        Systems all = new Systems(basis);
        List<Scenario> systems = all.list();
        if (systems.isEmpty()) {
            throw InputException.of("compare.system.nothing");
        }
        List<Optimum> found = new ArrayList<>();
        Study study = Study.begin(Study.Kind.SYSTEM, basis, Map.of());
        for (Scenario system : systems) {
            Optimum optimum = context.optimize(
                    all.evaluator.next(all.withLeastSizes(system)),
                    new Sizer.Plan(Method.PSO, context.seed()),
                    found.size(),
                    systems.size());
            found.add(optimum);
            found.sort(Comparator.comparing((Optimum each) -> !each.isFeasible())
                    .thenComparing(
                            each -> each.analysis().result(),
                            Comparator.comparingDouble(Result::violation).thenComparingDouble(Result::objective)));
            study = study.withRows(found.stream().map(all::row).toList());
            context.watcher().found(study);
        }
        return study.completed();
    }

    /** The least sizes served only the search, and must not stay with a design that the user takes. */
    private Study.Row row(Optimum optimum) {
        Settings settings = optimum.analysis().settings();
        for (Size size : Components.FIRST_SIZES) {
            settings = settings.copy(size.min(), basis.settings());
        }
        return new Study.Row(optimum.analysis().scenario().withSettings(settings), false, optimum.stats());
    }

    private List<Scenario> list() {
        List<Component> sources = onOffer(Components.SOURCES).stream()
                .filter(source -> evaluator.year().kwhPerKw((VariableSource) source) > 0)
                .toList();
        List<Component> battery = onOffer(List.of(Components.STORAGE));
        List<Component> generators = onOffer(Components.GENERATORS);
        for (int bits = 0; bits < 1 << sources.size(); bits++) {
            int chosen = bits;
            List<Component> some = sources.stream()
                    .filter(source -> (chosen >> sources.indexOf(source) & 1) == 1)
                    .toList();
            // Only a generator, a battery or a water turbine can form a grid and carry the night.
            boolean standsAlone = some.contains(Equipment.HYDRO);
            if (!battery.isEmpty() && !some.isEmpty()) {
                add(List.of(some, battery));
            }
            if (!battery.isEmpty() && !generators.isEmpty()) {
                add(List.of(some, battery, generators));
            }
            if (!generators.isEmpty() && (some.size() <= 1 || battery.isEmpty())) {
                add(List.of(some, generators));
            }
            if (standsAlone && (some.size() == 1 || battery.isEmpty())) {
                add(List.of(some));
            }
        }
        return List.copyOf(systems.values());
    }

    private List<Component> onOffer(List<? extends Component> parts) {
        return parts.stream()
                .filter(part -> part.isOnOffer(basis.settings())
                        && (!part.size().isSearched(basis.settings())
                                || SearchBox.of(evaluator).axis(part.size()).max() > 0))
                .<Component>map(part -> part)
                .toList();
    }

    /** Adds a combination on each bus that makes sense for it. */
    private void add(List<List<Component>> groups) {
        List<Component> parts = groups.stream().flatMap(List::stream).toList();
        List<Component> others = Components.ALL.stream()
                .filter(part -> !parts.contains(part) && !part.equals(Components.CONVERTER))
                .toList();
        Settings own = Comparison.without(others, basis.settings());
        boolean hasBattery = parts.contains(Components.STORAGE);
        Text name = nameOf(parts);
        if (own.isPublished()) {
            put(own, name);
        } else if (!parts.contains(Equipment.PV) && !parts.contains(Equipment.WIND)) {
            put(hasBattery ? own : withoutConverter(own), name);
        } else if (!hasBattery) {
            put(withoutConverter(coupled(own, parts, Coupling.AC)), Message.of("value.named", name, Coupling.AC));
        } else {
            Settings dc = coupled(own, parts, Coupling.DC);
            put(dc, Message.of("value.named", name, Coupling.DC));
            Settings ac = coupled(own, parts, Coupling.AC);
            put(withRoomToCharge(ac, parts), Message.of("value.named", name, Coupling.AC));
            if (!own.equals(ac) && !own.equals(dc)) {
                put(withRoomToCharge(own, parts), Message.of("value.named", name, Message.of("compare.system.mixed")));
            }
        }
    }

    /** Further generators may drop out of a row, so its name speaks of the first alone. */
    private static Text nameOf(List<Component> parts) {
        return Text.join(
                " + ",
                parts.stream()
                        .map(part -> part instanceof Component.GeneratorSet ? Components.GENERATOR : part)
                        .distinct()
                        .toList());
    }

    private void put(Settings settings, Text name) {
        systems.putIfAbsent(settings, basis.withSettings(settings).named(name));
    }

    private static Settings coupled(Settings settings, List<Component> parts, Coupling bus) {
        Settings next = parts.contains(Equipment.PV)
                ? settings.with(Equipment.PV.acFraction, bus == Coupling.AC ? 1.0 : 0.0)
                : settings;
        return parts.contains(Equipment.WIND) ? next.with(Equipment.WIND.coupling, bus) : next;
    }

    /** On the AC bus all charging passes the converter, so one that is rated for the load alone would make the row look worse than it is. */
    private static Settings withRoomToCharge(Settings settings, List<Component> parts) {
        if (parts.contains(Equipment.PV)) {
            return settings.with(Equipment.CONVERTER.coversInverters, true);
        }
        return settings.isDefault(Equipment.CONVERTER.ratedKw)
                ? settings.with(Equipment.CONVERTER.size().searched(), true)
                : settings;
    }

    /** An automatic converter is not bought where nothing stands on the DC bus. */
    private static Settings withoutConverter(Settings settings) {
        return settings.reset(Equipment.CONVERTER.size().searched()).reset(Equipment.CONVERTER.ratedKw);
    }

    /** Further generators may drop out, since the row is then still one with a generator. */
    private Scenario withLeastSizes(Scenario system) {
        Settings settings = system.settings();
        SearchBox box = SearchBox.of(evaluator);
        List<Component> generators = onOffer(Components.GENERATORS);
        for (Size size : Components.FIRST_SIZES) {
            boolean optional =
                    size.component().equals(Components.CONVERTER) || generators.indexOf(size.component()) > 0;
            if (size.isSearched(settings) && !optional) {
                double least =
                        Math.min(box.axis(size).max(), Math.max(box.axis(size).min(), leastSize(size)));
                settings = settings.withNumber(size.min(), least);
            }
        }
        Size converter = Components.CONVERTER.size();
        if (converter.isSearched(settings) && !converter.isSearched(basis.settings())) {
            double automaticKw = evaluator.plant().converter().givenKw().orElseThrow();
            settings = settings.withNumber(
                    converter.min(), Math.min(automaticKw, box.axis(converter).max()));
        }
        return system.withSettings(settings);
    }

    private double leastSize(Size size) {
        SiteYear year = evaluator.year();
        Part part = evaluator.plant().part(size.component());
        double least = part instanceof Renewable source
                ? LEAST_SHARE_OF_DEMAND
                        * year.demandKwh()
                        / (source.unitKw()
                                * (source.feeds().yieldIsKw() ? ModelYear.HOURS : year.kwhPerKw(source.component())))
                : part instanceof Battery
                        ? year.loadKw().mean()
                        : LEAST_SHARE_OF_PEAK * year.loadKw().max();
        return size.isCount()
                ? Math.ceil(least)
                : size.component().soldSizes(basis.settings()).roundUp(Numbers.significant(least, 1));
    }

    /** What a reader must know of the ranking. */
    static List<Message> notes(Settings settings, List<Outcome> rows) {
        List<Message> notes = new ArrayList<>(List.of(
                Message.of(Goal.LCOE.share(settings) == 1 ? "compare.system.byCost" : "compare.system.byGoals")));
        if (settings.get(Equipment.PV.inverterPrice) == 0
                && rows.stream()
                        .anyMatch(row -> row.result()
                                        .plant()
                                        .converter()
                                        .invertersKw(row.result().design())
                                > 0)) {
            notes.add(Message.of("compare.system.freeInverters"));
        }
        if (rows.stream().anyMatch(row -> row.result().plant().converter().coversInverters())) {
            notes.add(Message.of("compare.system.oneToOne"));
        }
        return notes;
    }
}
