package org.kisiwa.ui.future;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.ui.widget.Segments;
import org.kisiwa.ui.widget.Widgets;

/** Two views under tabs. Only the chosen one is in the scene, so that the other does no work. */
final class TwoViews extends VBox {
    private final Segments<Boolean> tabs;
    private final Supplier<Region> first;
    private final Supplier<Region> second;
    private final Map<Boolean, Region> built = new HashMap<>();

    TwoViews(String id, String firstName, Supplier<Region> first, String secondName, Supplier<Region> second) {
        super(Widgets.GAP);
        this.first = first;
        this.second = second;
        tabs = Widgets.named(id, Segments.ofTwo(firstName, secondName, this::choose));
        getChildren().add(tabs);
        choose(false);
    }

    /** Without the second view there are no tabs. */
    void offerSecond(boolean offered) {
        Widgets.show(tabs, offered);
        if (!offered) {
            choose(false);
        }
    }

    private void choose(boolean isSecond) {
        tabs.display(isSecond);
        Region view = built.computeIfAbsent(isSecond, any -> Widgets.grow((isSecond ? second : first).get()));
        if (!getChildren().contains(view)) {
            getChildren().remove(1, getChildren().size());
            getChildren().add(view);
        }
    }
}
