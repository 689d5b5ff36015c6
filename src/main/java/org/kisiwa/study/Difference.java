package org.kisiwa.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.model.Input;
import org.kisiwa.model.Inputs;
import org.kisiwa.model.Scenario;
import org.kisiwa.text.Numbers;

/** One way in which two scenarios differ, in words. */
public record Difference(String section, String subject, String first, String second) {
    public static List<Difference> between(Scenario first, Scenario second) {
        List<Difference> differences = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            if (!first.data().get(quantity).equals(second.data().get(quantity))) {
                differences.add(new Difference(
                        "Data", quantity.label(), describe(first, quantity), describe(second, quantity)));
            }
        }
        for (Input<?> input : first.settings().differences(second.settings())) {
            differences.add(new Difference(
                    Inputs.sectionOf(input),
                    input.label(),
                    first.settings().display(input),
                    second.settings().display(input)));
        }
        return differences;
    }

    private static String describe(Scenario scenario, Quantity quantity) {
        Source source = scenario.data().get(quantity).orElse(null);
        if (source instanceof Source.Hourly hourly) {
            return "Mean %s %s, from %s"
                    .formatted(Numbers.readable(hourly.values().mean()), quantity.unit(), source.origin());
        }
        if (source instanceof Source.Monthly monthly) {
            return "Monthly "
                    + monthly.means().stream().mapToObj(Numbers::readable).collect(Collectors.joining(", "));
        }
        if (source instanceof Source.Profile profile) {
            return "Weekday %s kWh peaking at %s kW, weekend %s kWh, mean monthly factor %s"
                    .formatted(
                            Numbers.readable(profile.weekdayKw().sum()),
                            Numbers.readable(profile.weekdayKw().max()),
                            Numbers.readable(profile.weekendKw().sum()),
                            Numbers.readable(profile.monthlyFactors().mean()));
        }
        return "None";
    }
}
