package org.kisiwa.ui.start;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.project.Sample;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.ui.climate.ElsewhereBanner;
import org.kisiwa.ui.climate.MonthlyGrid;
import org.kisiwa.ui.climate.SourceList;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.form.Presence;
import org.kisiwa.ui.importer.ImportActions;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Chooser;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The wizard's second step: the site's own weather, or a sample's under a warning. */
final class ClimateStep extends VBox {
    private final WindowServices services;
    private final Draft draft;
    // Asked later, since a list cannot be set back while it reports a choice.
    private final Chooser<Sample> like = Widgets.named(
            "start-from",
            Widgets.chooser(SampleClimates.ALL, Words::of, sample -> Platform.runLater(() -> borrow(sample))));

    ClimateStep(WindowServices services, Draft draft) {
        super(10);
        this.services = services;
        this.draft = draft;
        Label likeLabel = Widgets.label(Words.say("start.climate.borrow"), "muted");
        likeLabel.setLabelFor(like);
        like.setPromptText(Words.say("start.climate.borrowPrompt"));
        Widgets.fixWidth(like, 200);
        ImportActions imports = new ImportActions(services, draft);
        HBox ways = Widgets.row(
                Widgets.named(
                        "site-download",
                        Widgets.button(
                                Words.say("climatePage.download"),
                                Feather.DOWNLOAD_CLOUD,
                                imports::download,
                                "accent")),
                Widgets.named(
                        "import-weather",
                        Widgets.button(Words.say("start.climate.import"), Feather.DOWNLOAD, imports::weather)),
                Widgets.spacer(),
                likeLabel,
                like);
        Label help = Widgets.note(Words.say("start.climate.help"));
        Presence.follow(
                help, draft, scenario -> !(scenario.data().get(Quantity.GHI).orElse(null) instanceof Source.Hourly));
        Form wind = Form.of(draft, List.of(WeatherInputs.WIND_HEIGHT_M, SiteInputs.ELEVATION_M));
        wind.setMaxWidth(420);
        Presence.follow(wind, draft, scenario -> scenario.data().has(Quantity.WIND_SPEED));
        getChildren()
                .addAll(
                        ways,
                        ElsewhereBanner.following(draft),
                        new MonthlyGrid(draft),
                        new SourceList(draft),
                        help,
                        wind);
        Live.on(this, draft.scenario()).watch(this::showLender);
    }

    private void showLender() {
        like.display(draft.lender().orElse(null));
    }

    /** Asks first if the sample would replace weather that the user has entered. */
    private void borrow(Sample sample) {
        if (draft.lender().isPresent()
                || services.dialogs()
                        .confirm(
                                Words.say("start.replace.question"),
                                Words.say("start.replace.detail", sample),
                                Words.say("start.replace.confirm"))) {
            draft.borrow(sample);
        }
        showLender();
    }
}
