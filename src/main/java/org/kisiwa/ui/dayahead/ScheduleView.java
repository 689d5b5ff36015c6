package org.kisiwa.ui.dayahead;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.dayahead.Schedule;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Metric;
import org.kisiwa.scenario.DispatchInputs;
import org.kisiwa.study.DayPlan;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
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
    private final Table<List<Object>> timetable = new Table<>("timetable", 24);
    private final Banner warnings = new Banner(Banner.Tone.WARNING);
    private final BackgroundResult<DayPlan> plan;

    ScheduleView(WindowServices services, DayChoice choice) {
        super(Widgets.GAP);
        this.services = services;
        plan = services.workbench().newResult(services.background().slowLatest());
        charts = new SchedulePair(services, Words.say("dayAheadPage.schedule.best"));
        Runnable save = () -> plan.value().get().ifPresent(this::export);
        Button export = Widgets.compactButton(Words.say("dayAheadPage.timetable.export"), Feather.DOWNLOAD, save);
        export.setId("export-timetable");
        BooleanExpression pending = plan.pending().or(choice.pending());
        export.disableProperty().bind(plan.value().isEqualTo(Optional.empty()).or(pending));
        Widgets.paleWhile(plan.late().or(choice.late()), title, charts, figures, timetable);
        HBox heading = Widgets.row(Widgets.grow(title), choice.paperTick(), export);
        Card aims =
                new Card(Words.say("dayAheadPage.schedule.aims"), Form.of(services.workbench(), DispatchInputs.ALL));
        HBox details = Widgets.sideBySide(
                370, Widgets.column(aims), timetable.inCard(Words.say("dayAheadPage.timetable.title")));
        getChildren().addAll(heading, charts, figures, warnings, details);
        Live.on(this)
                .and(choice.sources())
                .watch(() -> plan.requestFor(choice.year().get(), year -> {
                    DayPlan.Request request = choice.request(year);
                    return () -> DayPlan.of(year, request);
                }));
        Live.on(this, plan.value(), plan.problem())
                .watch(() -> plan.value().get().ifPresentOrElse(this::display, this::clear));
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
        Text day = ModelYear.day(found.request().day());
        Text generator = Metric.GENERATOR_KW.format(found.year().result());
        title.setText(Words.say("dayAheadPage.schedule.summary", day, generator, found.describe()));
        charts.display(
                TimeWindow.days(found.request().day(), 1), found.inYear(found.best()), found.inYear(found.following()));
        Map.Entry<Text, Schedule> best = Map.entry(Message.of("dayAheadPage.schedule.best"), found.best());
        Map.Entry<Text, Schedule> usual =
                Map.entry(Message.of("dayAheadPage.schedule.loadFollowing"), found.following());
        figures.display(List.of(best, usual), settings);
        warnings.say(found.warnings().stream()
                .filter(warning -> !DayPlan.notices(settings).contains(warning))
                .map(Words::of)
                .collect(Collectors.joining("\n")));
        timetable.display(
                Table.columnsOf(found.timetable(), 2), found.timetable().rows());
    }

    private void export(DayPlan found) {
        String title = Words.say("dayAheadPage.timetable.exportTitle");
        Text day = ModelYear.day(found.request().day());
        String name = Words.say("dayAheadPage.timetable.fileName", day);
        Consumer<Path> writer = file -> Notation.csv().write(found.timetable(), file);
        services.export(
                title, FilePicker.Type.CSV, name, writer, file -> Words.say("dayAheadPage.timetable.saved", file));
    }
}
