package org.kisiwa.ui.dayahead;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.model.DispatchInputs;
import org.kisiwa.model.Metric;
import org.kisiwa.model.ModelYear;
import org.kisiwa.model.Numbers;
import org.kisiwa.model.Settings;
import org.kisiwa.model.Unit;
import org.kisiwa.model.Wording;
import org.kisiwa.study.DayPlan;
import org.kisiwa.ui.controls.Banner;
import org.kisiwa.ui.controls.Card;
import org.kisiwa.ui.controls.Desk;
import org.kisiwa.ui.controls.FilePicker;
import org.kisiwa.ui.controls.Form;
import org.kisiwa.ui.controls.Live;
import org.kisiwa.ui.controls.Notation;
import org.kisiwa.ui.controls.Table;
import org.kisiwa.ui.controls.Widgets;
import org.kisiwa.ui.state.Latest;
import org.kordamp.ikonli.feather.Feather;

/** The best schedule beside load following. */
final class ScheduleView extends VBox {
    private final Desk desk;
    private final SchedulePair charts;
    private final Label title = Widgets.named("plan-title", Widgets.paragraph("", "muted"));
    private final ScheduleTable figures = new ScheduleTable("schedules", "The day's figures");
    private final Table<List<Object>> timetable = new Table<>(24);
    private final Banner warnings = new Banner(Banner.Tone.WARNING);
    private Optional<DayPlan> plan = Optional.empty();

    ScheduleView(Desk desk, DayChoice choice) {
        super(Widgets.GAP);
        this.desk = desk;
        charts = new SchedulePair(desk, "Best schedule");
        getChildren()
                .addAll(
                        Widgets.row(
                                title,
                                Widgets.spacer(),
                                choice.paperTick(),
                                Widgets.button("Export the timetable…", Feather.DOWNLOAD, this::export, "compact")),
                        charts,
                        figures,
                        warnings,
                        Widgets.sideBySide(
                                370,
                                Widgets.column(new Card(
                                        "What the schedule aims for", Form.of(desk.workbench(), DispatchInputs.ALL))),
                                new Card("The operator's timetable", timetable).withTools(timetable.copyButton())));
        Latest latest = desk.background().latest();
        Live.watch(
                this,
                () -> choice.year().get().ifPresent(year -> {
                    DayPlan.Request request = choice.request(year);
                    title.setText("Planning…");
                    latest.submit(() -> DayPlan.of(year, request), this::display, warnings::say);
                }),
                choice.sources());
    }

    private void display(DayPlan found) {
        plan = Optional.of(found);
        Settings settings = found.year().scenario().settings();
        title.setText("%s with a generator of %s: running costs of %s, against %s under load following.%s"
                .formatted(
                        ModelYear.dayName(found.request().day()),
                        Metric.GENERATOR_KW.format(found.year().result()),
                        Unit.MONEY.format(found.best().cost(), settings),
                        Unit.MONEY.format(found.following().cost(), settings),
                        found.best().dpsp() > found.following().dpsp() + 1e-6
                                ? " It leaves " + Numbers.percent(found.best().dpsp()) + "% unmet."
                                : ""));
        charts.display(
                TimeWindow.days(found.request().day(), 1), found.inYear(found.best()), found.inYear(found.following()));
        figures.display(
                List.of(Map.entry("Best schedule", found.best()), Map.entry("Load following", found.following())),
                settings);
        warnings.say(found.warnings().stream()
                .filter(warning -> !DayPlan.notices(settings).contains(warning))
                .map(Wording.LABELS::of)
                .collect(Collectors.joining("\n")));
        timetable.display(
                Table.columnsOf(found.timetable(), 2), found.timetable().rows());
    }

    private void export() {
        plan.ifPresent(found -> desk.picker()
                .save(
                        "Export the timetable",
                        FilePicker.Type.CSV,
                        "Timetable " + ModelYear.dayName(found.request().day()))
                .ifPresent(file -> desk.background()
                        .write(
                                () -> Notation.csv().write(found.timetable(), file),
                                () -> desk.workbench().status().set("Saved " + file))));
    }
}
