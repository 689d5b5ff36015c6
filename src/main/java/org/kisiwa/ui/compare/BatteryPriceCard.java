package org.kisiwa.ui.compare;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.BatteryPrice;
import org.kisiwa.study.Comparison;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.study.JobButton;
import org.kisiwa.ui.study.OnDemand;
import org.kisiwa.ui.study.WarningList;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Widgets;

/** Finds the battery prices at which the other type of battery takes the lead. */
final class BatteryPriceCard extends Card {
    BatteryPriceCard(WindowServices services) {
        super(Words.say("comparePage.batteryPrice.title"));
        Supplier<Scenario> current = () -> services.workbench().selectedScenario();
        OnDemand<BatteryPrice> price = new OnDemand<>(
                services, "battery-price-notice", List.of(services.workbench().project()));
        Label purpose = Widgets.paragraph(Words.say("comparePage.batteryPrice.purpose"), "muted");
        Label answer = Widgets.named("battery-price", Widgets.paragraph(""));
        Runnable find = () -> {
            Scenario basis = current.get();
            price.run(
                    Words.say("comparePage.batteryPrice.job"),
                    () -> Comparison.hasSameRivals(basis, current.get()),
                    context -> BatteryPrice.find(basis, context));
        };
        withTools(JobButton.compact(services, "find-battery-price", Words.say("comparePage.batteryPrice.run"), find));
        VBox warnings = new VBox(4);
        VBox results = new VBox(6, answer, warnings);
        getChildren().addAll(price.notice(), purpose, results);
        price.show(purpose, results, found -> {
            answer.setText(Words.of(found.describe()));
            warnings.getChildren().setAll(WarningList.lines(found.warnings()));
        });
    }
}
