package org.kisiwa.ui.shell;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The list of pages. */
final class Navigation extends VBox {
    /** In a low window the list scrolls, or it would push the status bar off the screen. */
    static Node scrolling(Workbench workbench) {
        ScrollPane pane = Widgets.scrolling(new Navigation(workbench));
        pane.setMinHeight(0);
        pane.setMinWidth(USE_PREF_SIZE);
        return pane;
    }

    private Navigation(Workbench workbench) {
        getStyleClass().add("navigation");
        PageId.Group group = PageId.Group.NONE;
        for (PageId page : PageId.values()) {
            if (page.group() != group) {
                group = page.group();
                getChildren().add(Widgets.label(Words.of(group), "navigation-heading"));
            }
            Button button = Widgets.button(Words.of(page), icon(page), () -> workbench.go(page), "flat");
            button.setId("go-" + page.key());
            button.setMaxWidth(Double.MAX_VALUE);
            Live.on(button, workbench.page(), workbench.isOpen()).watch(() -> {
                button.setDisable(page != PageId.START && !workbench.isOpen().get());
                Widgets.markCurrent(button, workbench.page().get() == page);
            });
            getChildren().add(button);
        }
    }

    private static Ikon icon(PageId page) {
        return switch (page) {
            case START -> Feather.HOME;
            case CLIMATE -> Feather.SUN;
            case LOAD -> Feather.ZAP;
            case TECHNOLOGY -> Feather.BATTERY_CHARGING;
            case FINANCE -> Feather.PERCENT;
            case GOALS -> Feather.TARGET;
            case DESIGN -> Feather.SLIDERS;
            case COMPARE -> Feather.COLUMNS;
            case DAY_AHEAD -> Feather.CLOCK;
            case YEARS -> Feather.CALENDAR;
            case UNCERTAINTY -> Feather.UMBRELLA;
            case BUSINESS -> Feather.BRIEFCASE;
            case REPORT -> Feather.FILE_TEXT;
            case TRADE_OFFS -> Feather.GIT_PULL_REQUEST;
            case SENSITIVITY -> Feather.TRENDING_UP;
        };
    }
}
