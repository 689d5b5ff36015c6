package org.kisiwa.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.kisiwa.ui.actions.RunActions;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** The running job with its progress, the latest news, and help for the control that has the focus. */
final class StatusBar extends HBox {
    StatusBar(WindowServices services) {
        getStyleClass().add("status-line");
        Label text = Widgets.named("status", new Label());
        Label help = Widgets.label("", "muted");
        ProgressBar progress = Widgets.named("progress", Widgets.styled(new ProgressBar(), Styles.SMALL));
        progress.setPrefWidth(180);
        HBox job = Widgets.row(
                progress,
                Widgets.named(
                        "cancel",
                        Widgets.button(Words.say("window.cancel"), null, new RunActions(services)::cancel, "compact")));
        getChildren().addAll(job, text, Widgets.spacer(), help);
        Live.watch(
                this,
                () -> {
                    Optional<Background.Status> status =
                            services.background().status().get();
                    Widgets.show(job, status.isPresent());
                    progress.setProgress(status.map(Background.Status::done).orElse(0.0));
                    text.setText(status.map(Background.Status::text)
                            .orElse(services.workbench().status().get()));
                },
                services.background().status(),
                services.workbench().status());
        help.textProperty()
                .bind(sceneProperty()
                        .flatMap(Scene::focusOwnerProperty)
                        .flatMap(Node::accessibleHelpProperty)
                        .orElse(""));
    }
}
