package org.kisiwa.ui.dayahead;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.DispatchInputs;
import org.kisiwa.study.DayPlan;
import org.kisiwa.text.Message;
import org.kisiwa.time.ModelYear;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.platform.FilePicker;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.BackgroundResult;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The best schedule beside load following. */
final class ScheduleView extends VBox {
    private final WindowServices services;
    private final SchedulePair charts;
    private final Label title = Widgets.named("plan-title", Widgets.paragraph(""));
    private final ScheduleTable figures = new ScheduleTable("schedules", Words.say("dayAheadPage.schedule.figures"));
    private final Table<List<Object>> timetable = Widgets.named("timetable", new Table<List<Object>>(24));
    private final Banner warnings = new Banner(Banner.Tone.WARNING);
    private final BackgroundResult<DayPlan> plan;

    ScheduleView(WindowServices services, DayChoice choice) {
        super(Widgets.GAP);
        this.services = services;
        plan = services.workbench().newResult(services.background().slowLatest());
        charts = new SchedulePair(services, Words.say("dayAheadPage.schedule.best"));
        Button export = Widgets.named(
                "export-timetable",
                Widgets.button(Words.say("dayAheadPage.timetable.export"), Feather.DOWNLOAD, this::export, "compact"));
        export.disableProperty()
                .bind(plan.value()
                        .isEqualTo(Optional.empty())
                        .or(plan.pending())
                        .or(choice.pending()));
        Stream.of(title, charts, figures, timetable)
                .forEach(node -> Widgets.paleWhile(plan.late().or(choice.late()), node));
        getChildren()
                .addAll(
                        Widgets.row(Widgets.grow(title), choice.paperTick(), export),
                        charts,
                        figures,
                        warnings,
                        Widgets.sideBySide(
                                370,
                                Widgets.column(new Card(
                                        Words.say("dayAheadPage.schedule.aims"),
                                        Form.of(services.workbench(), DispatchInputs.ALL))),
                                new Card(Words.say("dayAheadPage.timetable.title"), timetable)
                                        .withTools(timetable.copyButton())));
        Live.watch(
                this,
                () -> choice.year()
                        .get()
                        .ifPresentOrElse(
                                year -> {
                                    DayPlan.Request request = choice.request(year);
                                    plan.request(() -> DayPlan.of(year, request));
                                },
                                plan::clear),
                choice.sources());
        Live.watch(
                this,
                () -> plan.value().get().ifPresentOrElse(this::display, this::clear),
                plan.value(),
                plan.problem());
    }

    private void clear() {
        title.setText("");
        charts.clear();
        figures.display(List.of(), services.workbench().settings());
        warnings.say(plan.problem().get());
        timetable.getItems().clear();
    }

    private void display(DayPlan found) {
        Settings settings = found.year().scenario().settings();
        title.setText(Words.say(
                "dayAheadPage.schedule.summary",
                ModelYear.dayName(found.request().day()),
                Metric.GENERATOR_KW.format(found.year().result()),
                found.describe()));
        charts.display(
                TimeWindow.days(found.request().day(), 1), found.inYear(found.best()), found.inYear(found.following()));
        figures.display(
                List.of(
                        Map.entry(Message.of("dayAheadPage.schedule.best"), found.best()),
                        Map.entry(Message.of("dayAheadPage.schedule.loadFollowing"), found.following())),
                settings);
        warnings.say(found.warnings().stream()
                .filter(warning -> !DayPlan.notices(settings).contains(warning))
                .map(Words::of)
                .collect(Collectors.joining("\n")));
        timetable.display(
                Table.columnsOf(found.timetable(), 2), found.timetable().rows());
    }

    private void export() {
        plan.value()
                .get()
                .ifPresent(found -> services.picker()
                        .save(
                                Words.say("dayAheadPage.timetable.exportTitle"),
                                FilePicker.Type.CSV,
                                Words.say(
                                        "dayAheadPage.timetable.fileName",
                                        ModelYear.dayName(found.request().day())))
                        .ifPresent(file -> services.background()
                                .write(
                                        () -> Notation.csv().write(found.timetable(), file),
                                        () -> services.workbench()
                                                .status()
                                                .set(Words.say("dayAheadPage.timetable.saved", file)))));
    }
}
