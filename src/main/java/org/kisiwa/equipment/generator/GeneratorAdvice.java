package org.kisiwa.equipment.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kisiwa.flow.Shortfalls;
import org.kisiwa.plant.DispatchRule;
import org.kisiwa.plant.OperationInputs;
import org.kisiwa.plant.Size;
import org.kisiwa.result.Analysis;
import org.kisiwa.result.Result;
import org.kisiwa.text.Message;

/** What an engineer would say of a design's generator. */
record GeneratorAdvice(BackupGenerator inputs, Analysis analysis) {
    /** Fewer running hours than this do an engine no harm, however lightly it is loaded. */
    private static final double NOTABLE_HOURS = 200;

    /** A generator this much larger than the peak load can shrink and still carry it. */
    private static final double OVERSIZED = 1.3;

    List<Message> warnings() {
        Result result = analysis.result();
        List<Message> warnings = new ArrayList<>();
        if (inputs.hasWholesaleGas(result.settings())) {
            warnings.add(BackupGenerator.wholesaleGasNotice(inputs.fuelPrice));
        }
        if (result.baseline().ratedKw() < analysis.peakLoadKw()) {
            warnings.add(Message.warning(
                    "generator.weakBaseline", result.baseline().ratedKw(), analysis.peakLoadKw(), inputs.baselineKw));
        }
        if (result.settings().get(OperationInputs.RULE) == DispatchRule.CYCLE_CHARGING
                && !result.plant().rules().cycleCharging()) {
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
        double minKw = result.plant().generator().minLoadFraction() * ratedKw;
        long running =
                analysis.steps().stream().filter(step -> step.generatorKw() > 0).count();
        long idling = analysis.steps().stream()
                .filter(step -> step.generatorKw() > 0 && step.generatorKw() <= minKw)
                .count();
        if (result.totals().generator().hours() < NOTABLE_HOURS || 2 * idling <= running || minKw >= ratedKw) {
            return Optional.empty();
        }
        boolean mayShrink = ratedKw > OVERSIZED * analysis.peakLoadKw()
                || result.plant().rules().cycleCharging();
        return Optional.of(Message.warning("generator.minimumLoad")
                .followedBy(Message.of(mayShrink ? "generator.trySmaller" : "generator.tryCycleCharging")));
    }
}
