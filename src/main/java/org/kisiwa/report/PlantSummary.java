package org.kisiwa.report;

import java.util.Comparator;
import java.util.List;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Generator;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.plant.Size;
import org.kisiwa.plant.VariableSource;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** The first page's words on what is built, and on the fuel that it needs. */
record PlantSummary(ReportData report, Result result, Settings settings) {
    PlantSummary(ReportData report) {
        this(report, report.result(), report.settings());
    }

    Text proposal() {
        List<Message> parts = Components.FIRST_SIZES.stream()
                .filter(size -> result.design().get(size) > 0 && result.parts().contains(size.component()))
                .map(Size::component)
                .sorted(Comparator.comparing((Component part) -> !(part instanceof VariableSource))
                        .thenComparing(Components.CONVERTER::equals))
                .map(this::proposed)
                .toList();
        return parts.isEmpty()
                ? Message.of("summary.emptyPlant")
                : Text.sentences(Message.of("summary.plant", Text.and(parts)), inverters());
    }

    /** A source with its rating and its count or flow, or another part with its size and its type. */
    private Message proposed(Component part) {
        Text amount = report.show(Metric.ofSize(part.size()));
        Text type = part.types().map(quotes -> report.show(quotes.type())).orElse(Text.NONE);
        return part instanceof VariableSource
                ? part.word("proposed", report.show(Metric.rating(part)), amount)
                : part.word("proposed", amount, type);
    }

    private Text inverters() {
        double kw = result.plant().part(Equipment.PV).accessories().stream()
                .mapToDouble(part -> part.firstUnits(result.design()))
                .sum();
        return Message.of("summary.inverters", Unit.KW.format(kw, settings), report.show(Equipment.PV.acFraction))
                .onlyIf(kw > 0);
    }

    /** Fuels of different kinds cannot be added, so each generator that runs is named. */
    Text reliance() {
        List<Generator> built = result.plant().generators(result.design());
        List<Generator> running = built.stream()
                .filter(each -> each.usageIn(result.totals()).hours() > 0)
                .toList();
        if (running.isEmpty()) {
            return Text.NONE;
        }
        if (built.size() == 1) {
            return Message.of("summary.reliesOnGenerator", hours(built.get(0)), fuel(built.get(0)));
        }
        return Message.of(
                "summary.reliesOnGenerators",
                Text.and(running.stream()
                        .map(each -> Message.of(
                                "summary.oneGenerator",
                                Unit.KW.format(each.firstUnits(result.design()), settings),
                                hours(each),
                                fuel(each)))
                        .toList()));
    }

    private Text hours(Generator generator) {
        return Unit.of("h/yr").format(generator.usageIn(result.totals()).hours(), settings);
    }

    private Text fuel(Generator generator) {
        double amount = generator.fuel(generator.firstUnits(result.design()), generator.usageIn(result.totals()));
        return generator.type() == GeneratorType.BIOMASS
                ? Metric.BIOMASS_TONNES.unit().format(amount / 1000, settings)
                : Unit.of(generator.type().fuelUnit() + "/yr").format(amount, settings);
    }
}
