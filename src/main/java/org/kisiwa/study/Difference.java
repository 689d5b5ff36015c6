package org.kisiwa.study;

import java.util.ArrayList;
import java.util.List;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.input.Input;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** One way in which two scenarios differ, in words. */
public record Difference(Text section, Text subject, Text first, Text second) {
    public static List<Difference> between(Scenario first, Scenario second) {
        List<Difference> differences = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            if (!first.data().get(quantity).equals(second.data().get(quantity))) {
                differences.add(new Difference(
                        Message.of("compare.data"), quantity, describe(first, quantity), describe(second, quantity)));
            }
        }
        for (Input<?> input : Inputs.differences(first.settings(), second.settings())) {
            differences.add(new Difference(
                    input.subject(),
                    input.label(),
                    first.settings().display(input),
                    second.settings().display(input)));
        }
        return differences;
    }

    private static Text describe(Scenario scenario, Quantity quantity) {
        Source source = scenario.data().get(quantity).orElse(null);
        if (source instanceof Source.Hourly hourly) {
            return Message.of("compare.hourly", hourly.values().mean(), quantity.unit(), source.origin());
        }
        if (source instanceof Source.Monthly monthly) {
            return Message.of(
                    "compare.monthly", monthly.means().stream().boxed().toList());
        }
        if (source instanceof Source.Profile profile) {
            return Message.of(
                    "compare.profile",
                    profile.weekdayKw().sum(),
                    profile.weekdayKw().max(),
                    profile.weekendKw().sum(),
                    profile.monthlyFactors().mean());
        }
        return Message.of("compare.noData");
    }
}
