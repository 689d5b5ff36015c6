package org.kisiwa.study;

import java.util.ArrayList;
import java.util.List;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.time.Series;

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
        Settings one = first.settings();
        Settings other = second.settings();
        for (Input<?> input : Inputs.differences(one, other)) {
            differences.add(new Difference(input.subject(), input.label(), one.display(input), other.display(input)));
        }
        return differences;
    }

    private static Text describe(Scenario scenario, Quantity quantity) {
        Source source = scenario.data().get(quantity).orElse(null);
        if (source instanceof Source.Hourly hourly) {
            Text typical =
                    Message.of("compare.hourly", hourly.values().mean(), quantity.unit(), Text.name(source.origin()));
            return hourly.years().isEmpty()
                    ? typical
                    : Message.of("compare.ofRecord", typical, hourly.years().size());
        }
        if (source instanceof Source.Monthly monthly) {
            return Message.of(
                    "compare.monthly", monthly.means().stream().boxed().toList());
        }
        if (source instanceof Source.Profile profile) {
            Series weekday = profile.weekdayKw();
            double weekendKwh = profile.weekendKw().sum();
            double factor = profile.monthlyFactors().mean();
            return Message.of("compare.profile", weekday.sum(), weekday.max(), weekendKwh, factor);
        }
        return Message.of("compare.noData");
    }
}
