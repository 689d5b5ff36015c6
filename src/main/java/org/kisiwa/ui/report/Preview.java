package org.kisiwa.ui.report;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;
import org.kisiwa.report.Previewer;
import org.kisiwa.report.Request;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.Latest;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Widgets;

/** The report's own pages, drawn in the background and replaced one by one. */
final class Preview extends FlowPane {
    private static final double PAGE_WIDTH = 720;
    private static final double A4_WIDTH_PT = 595.28;

    private final Background background;
    private final Latest latest;
    private final Previewer previewer = new Previewer();
    private final AtomicReference<@Nullable Request> wanted = new AtomicReference<>();

    Preview(Background background) {
        super(Widgets.GAP, Widgets.GAP);
        this.background = background;
        latest = background.slowLatest();
        setId("preview");
        setAlignment(Pos.TOP_CENTER);
        setPadding(new Insets(4));
        clear();
    }

    /** Lets go of the pages, which take more memory than all the rest of the window. */
    void clear() {
        wanted.set(null);
        latest.discard();
        getChildren().setAll(Widgets.label(Words.say("reportPage.preview.waiting"), "muted"));
    }

    /** Makes the pages pale if they are those of another request, while no new ones can be drawn. */
    void markIfOtherThan(Request request) {
        if (!request.equals(wanted.get())) {
            wanted.set(null);
            setOpacity(0.5);
        }
    }

    void show(Request request) {
        if (request.equals(wanted.getAndSet(request))) {
            return;
        }
        setOpacity(0.5);
        float pixelsPerPt =
                (float) (PAGE_WIDTH * Math.min(2, Screen.getPrimary().getOutputScaleX()) / A4_WIDTH_PT);
        latest.submit(() -> draw(request, pixelsPerPt), this::keepFirst, reason -> {
            setOpacity(1);
            getChildren().setAll(Widgets.paragraph(reason, "error"));
        });
    }

    /** Draws the pages in the background, and counts them. */
    private int draw(Request request, float pixelsPerPt) {
        List<Image> pages = new ArrayList<>();
        previewer.draw(request, pixelsPerPt, background.quietContext(() -> request.equals(wanted.get())), page -> {
            pages.add(SwingFXUtils.toFXImage(page, null));
            List<Image> soFar = List.copyOf(pages);
            Platform.runLater(() -> grow(request, soFar));
        });
        return pages.size();
    }

    private void keepFirst(int count) {
        int shown = getChildren().size();
        getChildren().remove(Math.min(count, shown), shown);
    }

    private void grow(Request request, List<Image> pages) {
        if (request.equals(wanted.get())) {
            ImageView view = new ImageView(pages.get(pages.size() - 1));
            view.setPreserveRatio(true);
            view.setFitWidth(PAGE_WIDTH);
            view.setAccessibleText(Words.say("reportPage.preview.page", pages.size()));
            StackPane sheet = new StackPane(view);
            sheet.setStyle("-fx-border-color: -color-border-default;");
            if (pages.size() <= getChildren().size()) {
                getChildren().set(pages.size() - 1, sheet);
            } else {
                getChildren().add(sheet);
            }
            setOpacity(1);
        }
    }
}
