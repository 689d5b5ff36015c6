package org.kisiwa.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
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
        Button cancel = Widgets.compactButton(Words.say("window.cancel"), new RunActions(services)::cancel);
        Label automatic = Widgets.named("automatic-status", Widgets.label("", "muted"));
        HBox job = Widgets.row(progress, Widgets.named("cancel", cancel), automatic);
        getChildren().addAll(job, text, Widgets.spacer(), help);
        ObservableValue<Optional<Background.Status>> unasked =
                services.background().automatic().status();
        Live.on(
                        this,
                        unasked,
                        services.background().status(),
                        services.workbench().status())
                .watch(() -> {
                    Optional<Background.Status> status =
                            services.background().status().get();
                    Optional<Background.Status> any = status.or(unasked::getValue);
                    Widgets.show(job, any.isPresent());
                    Widgets.show(automatic, unasked.getValue().isPresent());
                    automatic.setText(
                            unasked.getValue().map(Background.Status::text).orElse(""));
                    progress.setProgress(any.map(Background.Status::done).orElse(0.0));
                    text.setText(status.map(Background.Status::text)
                            .orElse(services.workbench().status().get()));
                });
        ObservableValue<Node> focused = sceneProperty().flatMap(Scene::focusOwnerProperty);
        help.textProperty().bind(focused.flatMap(Node::accessibleHelpProperty).orElse(""));
    }
}
