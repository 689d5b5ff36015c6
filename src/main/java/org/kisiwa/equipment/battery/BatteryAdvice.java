package org.kisiwa.equipment.battery;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kisiwa.flow.YearTotals;
import org.kisiwa.plant.ReplaceBy;
import org.kisiwa.result.Result;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;

/** What an engineer would say of a design's battery. */
record BatteryAdvice(BatteryBank inputs, Result result) {
    /** A starting charge that serves more of the demand than this flatters the year. */
    private static final double NOTABLE_FREE_SHARE = 0.01;

    /** A battery with less of its capacity left is commonly counted as worn out. */
    private static final double WORN_HEALTH = 0.6;

    private static final double SHORT_LIFE_YEARS = 2;

    List<Message> warnings() {
        return Stream.of(worn(), startingCharge(), life())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Message> worn() {
        return result.years().stream()
                .filter(year -> year.batteryHealth() < WORN_HEALTH)
                .findFirst()
                .map(year -> Message.warning(
                        "battery.worn", year.year(), Amount.percent(year.batteryHealth()), inputs.fadePerCycle));
    }

    private Optional<Message> startingCharge() {
        YearTotals year = result.totals();
        double share = (result.plant().battery().startKwh(result.design().batteryKwh()) - year.endStoredKwh())
                / year.demandKwh();
        if (!result.years().isEmpty() || !(share > NOTABLE_FREE_SHARE)) {
            return Optional.empty();
        }
        return Optional.of(Message.warning("battery.freeCharge", Amount.percent(share), inputs.socStart));
    }

    private Optional<Message> life() {
        double years = result.batteryLifeYears();
        if (!result.hasCredibleBatteryLife()) {
            return Optional.of(Message.warning(
                    Double.isFinite(years) ? "battery.longLife" : "battery.infiniteLife",
                    years,
                    result.physicalBatteryLifeYears(),
                    inputs.replaceBy,
                    ReplaceBy.EARLIER.quoted()));
        }
        return years < SHORT_LIFE_YEARS
                ? Optional.of(Message.warning("battery.shortLife", years, inputs.lifeCycles, inputs.lifeYears))
                : Optional.empty();
    }
}
