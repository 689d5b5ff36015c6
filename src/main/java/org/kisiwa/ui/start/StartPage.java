package org.kisiwa.ui.start;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.project.Sample;
import org.kisiwa.ui.actions.ProjectActions;
import org.kisiwa.ui.state.Prefs;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Theme;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Where work begins: a new site, a sample, or a recent project. */
public final class StartPage {
    private StartPage() {}

    public static Node create(Prefs prefs, ProjectActions projects, Runnable newSite) {
        VBox name = new VBox(
                Widgets.label("Kisiwa", "product-name"), Widgets.label(Words.say("start.page.tagline"), "muted"));
        Button open = Widgets.button(Words.say("start.page.open"), Feather.FOLDER, projects::chooseAndOpen, "roomy");
        Button create = Widgets.button(Words.say("start.page.newSite"), Feather.PLUS, newSite, Styles.ACCENT, "roomy");
        HBox heading = Widgets.row(Theme.logo(56), name, Widgets.spacer(), open, Widgets.named("new-site", create));
        HBox lists = Widgets.columns(samples(projects), recent(prefs, projects));
        VBox content = Widgets.styled(new VBox(18, heading, lists), "start");
        content.setMaxWidth(980);
        StackPane.setAlignment(content, Pos.TOP_CENTER);
        return Widgets.page(new StackPane(content));
    }

    private static Card samples(ProjectActions projects) {
        Card samples = new Card(Words.say("start.page.samples"));
        for (Sample sample : Sample.values()) {
            Button entry =
                    entry(Feather.MAP_PIN, Words.of(sample), Words.of(sample.summary()), () -> projects.open(sample));
            samples.getChildren().add(Widgets.named("sample-" + sample.key(), entry));
        }
        samples.getChildren().add(Widgets.note(Words.say("start.page.samplesNote")));
        return samples;
    }

    private static Card recent(Prefs prefs, ProjectActions projects) {
        VBox recent = new VBox(6);
        Live.on(recent, prefs.recent()).watch(() -> {
            recent.getChildren().clear();
            for (Path file : prefs.recent().get().stream().limit(6).toList()) {
                String folder = String.valueOf(file.getParent());
                recent.getChildren()
                        .add(entry(Feather.FILE, ProjectFile.nameFor(file), folder, () -> projects.open(file)));
            }
            if (recent.getChildren().isEmpty()) {
                recent.getChildren().add(Widgets.paragraph(Words.say("start.page.noRecent"), "muted"));
            }
        });
        return new Card(Words.say("start.page.recent"), recent);
    }

    private static Button entry(Ikon icon, String title, String detail, Runnable action) {
        Button button = Widgets.button("", null, action, "flat", "entry");
        HBox content =
                Widgets.row(12, new FontIcon(icon), new VBox(Widgets.label(title, "strong"), Widgets.hint(detail)));
        button.setGraphic(content);
        button.setAccessibleText(title);
        button.setMinWidth(0);
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }
}
