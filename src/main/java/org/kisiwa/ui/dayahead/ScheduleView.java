package org.kisiwa.ui.dayahead;

import static org.kisiwa.ui.text.Words.say;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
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
    private final ScheduleTable figures = new ScheduleTable("schedules", say("dayAheadPage.schedule.figures"));
    private final Table<List<Object>> timetable = new Table<>("timetable", 24);
    private final Banner warnings = new Banner(Banner.Tone.WARNING);
    private final BackgroundResult<DayPlan> plan;

    ScheduleView(WindowServices services, DayChoice choice) {
        super(Widgets.GAP);
        this.services = services;
        plan = services.workbench().newResult(services.background().slowLatest());
        charts = new SchedulePair(services, say("dayAheadPage.schedule.best"));
        Button export = Widgets.compactButton(say("dayAheadPage.timetable.export"), Feather.DOWNLOAD, this::export);
        export.setId("export-timetable");
        BooleanExpression pending = plan.pending().or(choice.pending());
        export.disableProperty().bind(plan.value().isEqualTo(Optional.empty()).or(pending));
        Widgets.paleWhile(plan.late().or(choice.late()), title, charts, figures, timetable);
        HBox heading = Widgets.row(Widgets.grow(title), choice.paperTick(), export);
        Card aims = new Card(say("dayAheadPage.schedule.aims"), Form.of(services.workbench(), DispatchInputs.ALL));
        HBox details =
                Widgets.sideBySide(370, Widgets.column(aims), timetable.inCard(say("dayAheadPage.timetable.title")));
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
        title.setText(say(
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
                .ifPresent(found -> services.export(
                        say("dayAheadPage.timetable.exportTitle"),
                        FilePicker.Type.CSV,
                        say(
                                "dayAheadPage.timetable.fileName",
                                ModelYear.dayName(found.request().day())),
                        file -> Notation.csv().write(found.timetable(), file),
                        file -> say("dayAheadPage.timetable.saved", file)));
    }
}
