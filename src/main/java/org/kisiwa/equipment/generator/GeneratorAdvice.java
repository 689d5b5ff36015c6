package org.kisiwa.equipment.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.DispatchRule;
import org.kisiwa.plant.Generator;
import org.kisiwa.plant.OperationInputs;
import org.kisiwa.plant.Size;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;

/** What an engineer would say of a design's generator. */
record GeneratorAdvice(BackupGenerator inputs, Analysis analysis) {
    /** Fewer running hours than this do an engine no harm, however lightly it is loaded. */
    private static final double NOTABLE_HOURS = 200;

    /** A generator this much larger than the peak load can shrink and still carry it. */
    private static final double OVERSIZED = 1.3;

    private static final double SMALLEST_SOLD_KW = 2;

    /** What is said of this generator. */
    List<Message> onItsOwn() {
        Result result = analysis.result();
        Settings settings = result.settings();
        boolean built = result.design().has(inputs);
        List<Message> warnings = new ArrayList<>();
        if (inputs.hasWholesaleGas(settings) && (built || inputs.equals(Components.GENERATOR))) {
            warnings.add(BackupGenerator.wholesaleGasNotice(inputs.fuelPrice));
        }
        if (built && settings.get(inputs.type).isRenewable() && settings.get(inputs.fuelPrice) == 0) {
            warnings.add(Message.warning("generator.freeFeedstock", Metric.BIOMASS_TONNES.format(result)));
        }
        if (built
                && !settings.get(inputs.chargesBattery)
                && result.plant().generators(result.design()).stream().anyMatch(Generator::chargesBattery)) {
            warnings.add(Message.warning("generator.noneCharges", inputs.chargesBattery));
        }
        if (built
                && result.design().hasFurtherGenerators()
                && ((Generator) result.plant().part(inputs))
                                .usageIn(result.totals())
                                .hours()
                        == 0) {
            warnings.add(Message.warning("generator.neverRuns", inputs));
        }
        if (built && !inputs.equals(Components.GENERATOR)) {
            otherFuelPrice(settings).ifPresent(warnings::add);
        }
        if (built
                && result.design().hasFurtherGenerators()
                && result.design().first(inputs) < SMALLEST_SOLD_KW
                && inputs.size().isSearched(settings)) {
            warnings.add(
                    Message.warning("generator.tiny", inputs, result.design().first(inputs), inputs.soldKw));
        }
        return warnings;
    }

    /** One site has one price for a fuel. With two, the set that has the lower one takes over and seems to save money. */
    private Optional<Message> otherFuelPrice(Settings settings) {
        return Components.GENERATORS.stream()
                .map(BackupGenerator.class::cast)
                .takeWhile(other -> !other.equals(inputs))
                .filter(other -> settings.get(other.type) == settings.get(inputs.type)
                        && (other.equals(Components.GENERATOR) || other.isOnOffer(settings)))
                .flatMap(other -> Stream.of(
                        List.of(inputs.fuelPrice, other.fuelPrice),
                        List.of(inputs.fuelEscalation, other.fuelEscalation)))
                .filter(pair -> !settings.get(pair.get(0)).equals(settings.get(pair.get(1))))
                .findFirst()
                .map(pair -> Message.warning(
                        "generator.twoFuelPrices",
                        pair.get(0),
                        settings.display(pair.get(0)),
                        pair.get(1),
                        settings.display(pair.get(1))));
    }

    /** What is said of all generators together, and of the baseline. */
    List<Message> onAll(Input<?> baselineKw) {
        Result result = analysis.result();
        List<Message> warnings = new ArrayList<>();
        if (result.baseline().ratedKw() < analysis.peakLoadKw()) {
            warnings.add(Message.warning(
                    "generator.weakBaseline", result.baseline().ratedKw(), analysis.peakLoadKw(), baselineKw));
        }
        if (result.settings().get(OperationInputs.RULE) == DispatchRule.CYCLE_CHARGING
                && !result.plant().generator().chargesBattery()) {
            warnings.add(Message.warning("generator.mayNotCharge", inputs.chargesBattery));
        }
        weakBackup(result).ifPresent(warnings::add);
        minimumLoad(result).ifPresent(warnings::add);
        return warnings;
    }

    private Optional<Message> weakBackup(Result result) {
        double ratedKw = result.design().generatorKw();
        if (ratedKw == 0 || ratedKw >= analysis.peakLoadKw() * (1 - 1e-9)) {
            return Optional.empty();
        }
        Shortfalls shortfalls = result.totals().shortfalls();
        Size size = inputs.size();
        return Optional.of(Message.warning(
                "generator.weakBackup",
                ratedKw,
                analysis.peakLoadKw(),
                shortfalls.any()
                        ? Message.of("advice.shortfalls", shortfalls.describe())
                        : Message.of("generator.cutOff"),
                size.isSearched(result.settings()) ? size.min() : size.input()));
    }

    private Optional<Message> minimumLoad(Result result) {
        double ratedKw = result.design().generatorKw();

        long running =
                analysis.steps().stream().filter(step -> step.generatorKw() > 0).count();
        long idling = analysis.steps().stream()
                .filter(step -> step.generatorKw() > 0
                        && step.generatorKw() <= result.plant().minimumLoadKw(step, result.design()) * (1 + 1e-12))
                .count();
        if (result.totals().generator().hours() < NOTABLE_HOURS
                || 2 * idling <= running
                || result.plant().generators(result.design()).stream().allMatch(each -> each.minLoadFraction() == 1)) {
            return Optional.empty();
        }
        boolean mayShrink = ratedKw > OVERSIZED * analysis.peakLoadKw()
                || result.plant().rules().cycleCharging();
        return Optional.of(Message.warning("generator.minimumLoad")
                .followedBy(Message.of(mayShrink ? "generator.trySmaller" : "generator.tryCycleCharging")));
    }
}
