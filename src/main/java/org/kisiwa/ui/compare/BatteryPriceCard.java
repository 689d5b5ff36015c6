package org.kisiwa.ui.compare;

import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.kisiwa.model.Scenario;
import org.kisiwa.study.BatteryPrice;
import org.kisiwa.ui.controls.Card;
import org.kisiwa.ui.controls.Desk;
import org.kisiwa.ui.controls.Live;
import org.kisiwa.ui.controls.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Finds the battery price at which the other type of battery takes the lead. */
final class BatteryPriceCard extends Card {
    private static final String PURPOSE =
            "How dear may your type of battery be before the other type gives the better plant?";

    BatteryPriceCard(Desk desk) {
        super("When does the answer flip?");
        SimpleObjectProperty<Optional<Map.Entry<Scenario, BatteryPrice>>> found =
                new SimpleObjectProperty<>(Optional.empty());
        Label answer = Widgets.named("battery-price", Widgets.paragraph(PURPOSE));
        Button find = Widgets.named(
                "find-battery-price",
                Widgets.button(
                        "Find the battery price",
                        Feather.PLAY,
                        () -> {
                            Scenario basis = desk.workbench().project().get().current();
                            desk.background()
                                    .start(
                                            "Finding the price",
                                            lab -> BatteryPrice.find(basis, lab),
                                            study -> {},
                                            price -> found.set(Optional.of(Map.entry(basis, price))));
                        },
                        "compact"));
        find.disableProperty().bind(desk.background().busy());
        withTools(find).getChildren().add(answer);
        Live.watch(
                this,
                () -> answer.setText(found.get()
                        .filter(last -> last.getKey()
                                .posesSameProblem(
                                        desk.workbench().project().get().current()))
                        .map(last -> last.getValue().describe())
                        .orElse(PURPOSE)),
                found,
                desk.workbench().project());
    }
}
