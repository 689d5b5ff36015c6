package org.kisiwa.ui.start;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kisiwa.project.ProjectFile;
import org.kisiwa.project.Sample;
import org.kisiwa.ui.actions.ProjectActions;
import org.kisiwa.ui.platform.WindowServices;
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

    public static Node create(WindowServices services, ProjectActions projects, Runnable newSite) {

        Card samples = new Card(Words.say("start.page.samples"));
        for (Sample sample : Sample.values()) {
            samples.getChildren()
                    .add(Widgets.named(
                            "sample-" + sample.key(),
                            entry(
                                    Feather.MAP_PIN,
                                    Words.of(sample),
                                    Words.of(sample.summary()),
                                    () -> projects.open(sample))));
        }
        samples.getChildren().add(Widgets.paragraph(Words.say("start.page.samplesNote"), "small", "muted"));

        VBox recent = new VBox(6);
        Live.watch(
                recent,
                () -> {
                    List<Node> entries = services.prefs().recent().get().stream()
                            .limit(6)
                            .<Node>map(file -> entry(
                                    Feather.FILE,
                                    ProjectFile.nameFor(file),
                                    String.valueOf(file.getParent()),
                                    () -> projects.open(file)))
                            .toList();
                    recent.getChildren()
                            .setAll(
                                    entries.isEmpty()
                                            ? List.of(Widgets.paragraph(Words.say("start.page.noRecent"), "muted"))
                                            : entries);
                },
                services.prefs().recent());

        VBox content = Widgets.styled(
                new VBox(
                        18,
                        Widgets.row(
                                Theme.logo(56),
                                new VBox(
                                        Widgets.label("Kisiwa", "product-name"),
                                        Widgets.label(Words.say("start.page.tagline"), "muted")),
                                Widgets.spacer(),
                                Widgets.button(
                                        Words.say("start.page.open"), Feather.FOLDER, projects::chooseAndOpen, "roomy"),
                                Widgets.named(
                                        "new-site",
                                        Widgets.button(
                                                Words.say("start.page.newSite"),
                                                Feather.PLUS,
                                                newSite,
                                                Styles.ACCENT,
                                                "roomy"))),
                        Widgets.columns(samples, new Card(Words.say("start.page.recent"), recent))),
                "start");
        content.setMaxWidth(980);
        StackPane.setAlignment(content, Pos.TOP_CENTER);
        return Widgets.page(new StackPane(content));
    }

    private static Button entry(Ikon icon, String title, String detail, Runnable action) {
        Button button = Widgets.button("", null, action, "flat", "entry");
        HBox content = Widgets.row(
                new FontIcon(icon), new VBox(Widgets.label(title, "strong"), Widgets.label(detail, "small", "muted")));
        content.setSpacing(12);
        button.setGraphic(content);
        button.setAccessibleText(title);
        button.setMinWidth(0);
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }
}
