package org.kisiwa.ui.start;

import static org.kisiwa.ui.text.Words.say;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.WindowEvent;
import org.kisiwa.chart.Figure;
import org.kisiwa.chart.SiteCharts;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.input.Input;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.GeneratorType;
import org.kisiwa.project.Project;
import org.kisiwa.project.Sample;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.time.Series;
import org.kisiwa.ui.chart.ChartPane;
import org.kisiwa.ui.climate.MonthlyGrid;
import org.kisiwa.ui.climate.SourceList;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.form.Presence;
import org.kisiwa.ui.importer.ImportActions;
import org.kisiwa.ui.load.DailyEnergyField;
import org.kisiwa.ui.load.VillageDialog;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.Latest;
import org.kisiwa.ui.technology.FuelPriceRow;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Chooser;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Four short steps to a first design: place, climate, load, technology. Each has defaults that work. */
public final class NewSiteDialog {
    private static final List<Sample> CLIMATES = List.of(Sample.LODWAR, Sample.TAMALE, Sample.ANTANANARIVO);
    private static final List<String> STEPS = List.of(
            say("start.place.title"),
            say("start.climate.title"),
            say("start.load.title"),
            say("start.technology.title"));
    private static final ButtonType BACK = new ButtonType(say("start.back"), ButtonBar.ButtonData.BACK_PREVIOUS);
    private static final ButtonType NEXT = new ButtonType(say("start.next"), ButtonBar.ButtonData.NEXT_FORWARD);
    private static final ButtonType CREATE = new ButtonType(say("start.create"), ButtonBar.ButtonData.FINISH);

    private final WindowServices services;
    private final Map<Sample, Scenario> samples;
    private final Draft draft;
    private final TextField name = Widgets.named("site-name", new TextField(say("start.newSite")));
    private final Banner problem = new Banner(Banner.Tone.DANGER);
    private final HBox trail = Widgets.row();
    private final StackPane body = new StackPane();
    private final List<Node> steps;
    private final Dialog<ButtonType> dialog;
    // Asked later, since a list cannot be set back while it reports a choice.
    private final Chooser<Sample> like = Widgets.named(
            "start-from", Widgets.chooser(CLIMATES, Words::of, sample -> Platform.runLater(() -> startFrom(sample))));
    private Sample startedFrom = CLIMATES.get(0);
    private int step;

    private NewSiteDialog(WindowServices services, Map<Sample, Scenario> samples, Consumer<Project> onCreate) {
        this.services = services;
        this.samples = samples;
        Source load = sample(CLIMATES.get(0)).data().get(Quantity.LOAD).orElseThrow();
        Settings settings = Settings.DEFAULTS.with(Equipment.GENERATOR.size().searched(), true);
        Scenario start = new Scenario(Project.FIRST_SCENARIO, settings, SiteData.NONE.with(Quantity.LOAD, load));
        draft = new Draft(withClimate(start, CLIMATES.get(0)));
        steps = List.of(place(), climate(), load(), technology());
        VBox content = new VBox(14, trail, body, problem);
        content.setPrefSize(820, 340);
        dialog = services.dialogs().dialog(say("start.newSite"), content, BACK, NEXT, CREATE, ButtonType.CANCEL);
        ((ButtonBar) dialog.getDialogPane().lookup(".button-bar")).setButtonOrder("C+BXI");
        onPress(BACK, () -> go(step - 1));
        onPress(NEXT, () -> whenSound(() -> go(step + 1)));
        onPress(CREATE, () -> whenSound(() -> create(onCreate)));
        Scenario untouched = draft.shownScenario();
        EventHandler<Event> askFirst = event -> {
            if (!draft.shownScenario().equals(untouched) && !mayDiscard()) {
                event.consume();
            }
        };
        Dialogs.button(dialog, ButtonType.CANCEL).addEventFilter(ActionEvent.ACTION, askFirst);
        dialog.getDialogPane().getScene().getWindow().addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, askFirst);
        dialog.setOnShown(event -> focusFirstField());
        go(0);
    }

    private boolean mayDiscard() {
        return services.dialogs()
                .confirm(say("start.discard.question"), say("start.discard.detail"), say("start.discard.confirm"));
    }

    /** Else the focus falls on a button, and the next Enter may press Cancel. */
    private void focusFirstField() {
        Platform.runLater(() -> {
            Node field = steps.get(step).lookup(".text-field");
            (field == null || field.isDisabled() ? body : field).requestFocus();
        });
    }

    /** Opens the dialog once the sample climates are read, and {@code whenSafe} lets the open project go. */
    public static void open(WindowServices services, Consumer<Runnable> whenSafe, Consumer<Project> onCreate) {
        Supplier<Map<Sample, Scenario>> read = () -> CLIMATES.stream()
                .collect(Collectors.toMap(
                        sample -> sample, sample -> sample.open().current()));
        Background background = services.background();
        background.file(
                read, samples -> whenSafe.accept(() -> new NewSiteDialog(services, samples, onCreate).dialog.show()));
    }

    private Scenario sample(Sample sample) {
        return Objects.requireNonNull(samples.get(sample));
    }

    private Scenario withClimate(Scenario scenario, Sample sample) {
        Scenario from = sample(sample);
        Settings settings = scenario.settings();
        for (Input<?> input : SiteInputs.ALL) {
            settings = settings.copy(input, from.settings());
        }
        Map<Quantity, Source> sources = new HashMap<>(from.data().sources());
        settings = settings.reset(WeatherInputs.WIND_HEIGHT_M);
        sources.replaceAll((quantity, source) -> source instanceof Source.Monthly monthly
                ? new Source.Monthly(monthly.means(), say("start.climate.origin", sample))
                : scenario.data().get(quantity).orElse(source));
        return new Scenario(scenario.name(), settings, new SiteData(sources));
    }

    /** Asks first if the sample would replace a place or a climate that the user has entered. */
    private void startFrom(Sample sample) {
        Scenario now = draft.shownScenario();
        String detail = say("start.replace.detail", sample);
        if (now.equals(withClimate(now, startedFrom))
                || services.dialogs().confirm(say("start.replace.question"), detail, say("start.replace.confirm"))) {
            startedFrom = sample;
            draft.edit("", scenario -> withClimate(scenario, sample));
        }
        like.display(startedFrom);
    }

    private Node place() {
        like.display(startedFrom);
        VBox form = new VBox(
                5,
                Form.row(say("start.place.name"), say("start.place.nameHelp"), name),
                Form.row(say("start.place.sample"), say("start.place.sampleHelp"), like),
                Form.of(draft, SiteInputs.ALL));
        Stream.of(name, like).forEach(control -> control.setMinWidth(220));
        return explained(form, say("start.place.help"));
    }

    private Node climate() {
        ImportActions imports = new ImportActions(services, draft, this::withoutSampleWind);
        return new VBox(
                10,
                Widgets.paragraph(say("start.climate.help"), "muted"),
                new MonthlyGrid(draft),
                new SourceList(draft),
                narrow(Form.of(draft, List.of(WeatherInputs.WIND_HEIGHT_M))),
                Widgets.button(say("start.climate.import"), Feather.DOWNLOAD, imports::weather));
    }

    /** Wind is too local to borrow: a download that has none must not get turbines sized on the sample's. */
    private Scenario withoutSampleWind(Scenario scenario) {
        Optional<Source> sampleWind = sample(startedFrom).data().get(Quantity.WIND_SPEED);
        Optional<Series> sampleMeans = sampleWind.map(source -> Source.Monthly.meansOf(Quantity.WIND_SPEED, source));
        Source wind = scenario.data().get(Quantity.WIND_SPEED).orElse(null);
        boolean borrowed = wind instanceof Source.Monthly monthly && sampleMeans.equals(Optional.of(monthly.means()));
        return borrowed ? scenario.withData(scenario.data().without(Quantity.WIND_SPEED)) : scenario;
    }

    private Node load() {
        ChartPane chart = new ChartPane(services);
        chart.setPrefHeight(200);
        Live.on(chart, draft.scenario())
                .watch(() -> draft.shownScenario()
                        .data()
                        .get(Quantity.LOAD)
                        .ifPresent(load -> chart.show(() -> averageDay(load))));
        HBox ways = Widgets.row(
                Widgets.button(say("start.load.build"), Feather.USERS, () -> VillageDialog.show(services, draft)),
                Widgets.button(say("start.load.import"), Feather.DOWNLOAD, new ImportActions(services, draft)::load));
        return new VBox(8, explained(new VBox(8, DailyEnergyField.row(draft), ways), say("start.load.help")), chart);
    }

    private static Figure averageDay(Source load) {
        if (load instanceof Source.Profile profile) {
            double peakKw =
                    Math.max(profile.weekdayKw().max(), profile.weekendKw().max());
            return SiteCharts.profile(profile, false, 1.1 * peakKw);
        }
        return SiteCharts.averageDay(Quantity.LOAD, ((Source.Hourly) load).values());
    }

    private Node technology() {
        Form form = new Form(draft)
                .add(say("start.technology.pvPrice"), Equipment.PV.price())
                .add(List.of(Equipment.BATTERY.type))
                .add(say("start.technology.batteryPrice"), Equipment.BATTERY.capitalPerKwh)
                .add(List.of(Equipment.GENERATOR.type));
        Form biomassPrice = new Form(draft).add(say("start.technology.generatorPrice"), Equipment.GENERATOR.price());
        Presence.follow(
                biomassPrice,
                draft,
                scenario -> scenario.settings().get(Equipment.GENERATOR.type) == GeneratorType.BIOMASS);
        form.getChildren().add(biomassPrice);
        FuelPriceRow.addTo(form, draft, services.prefs(), Equipment.GENERATOR);
        form.add(say("start.technology.sizeWind"), Equipment.WIND.size().searched());
        form.add(
                say("start.technology.sizeGenerator"),
                Equipment.GENERATOR.size().searched());
        return explained(form, say("start.technology.help"));
    }

    private static Node explained(Region form, String explanation) {
        return Widgets.sideBySide(
                420, form, Widgets.styled(new VBox(Widgets.paragraph(explanation, "muted")), "aside"));
    }

    private static Node narrow(Region form) {
        form.setMaxWidth(420);
        return form;
    }

    private void onPress(ButtonType button, Runnable action) {
        Dialogs.button(dialog, button).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            ValueField.commitFocused(body.getScene());
            action.run();
        });
    }

    /** Goes on only if all that was typed has taken effect. */
    private void whenSound(Runnable next) {
        boolean refused = body.lookupAll(".error").stream().anyMatch(Node::isVisible);
        problem.say(refused ? say("start.fixFirst") : "");
        if (!refused) {
            next.run();
        }
    }

    private void jump(int to) {
        ValueField.commitFocused(body.getScene());
        whenSound(() -> go(to));
    }

    private void go(int to) {
        step = to;
        problem.say("");
        body.getChildren().setAll(steps.get(to));
        trail.getChildren().setAll(Widgets.numbered(STEPS.size(), this::stepButton));
        // The keyboard has Back and Next, and starts in the step's first field.
        trail.getChildren().forEach(button -> button.setFocusTraversable(false));
        focusFirstField();
        boolean last = to == STEPS.size() - 1;
        Dialogs.button(dialog, BACK).setDisable(to == 0);
        Dialogs.button(dialog, NEXT).setDisable(last);
        Dialogs.button(dialog, NEXT).setDefaultButton(!last);
        Dialogs.button(dialog, CREATE).setDefaultButton(last);
    }

    private Button stepButton(int index) {
        String text = (index + 1) + "  " + STEPS.get(index);
        return Widgets.button(text, null, () -> jump(index), index == step ? "step-now" : "step");
    }

    private void create(Consumer<Project> onCreate) {
        String title = name.getText().strip();
        Scenario scenario = draft.shownScenario();
        Consumer<Project> finish = project -> {
            if (dialog.isShowing()) {
                dialog.close();
                onCreate.accept(project);
            }
        };
        Latest check = services.background().latest();
        check.submit(() -> Project.of(title, new Evaluator(scenario).scenario()), finish, problem::say);
    }
}
