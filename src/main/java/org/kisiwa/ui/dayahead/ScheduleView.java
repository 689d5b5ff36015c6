package org.kisiwa.ui.dayahead;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.TimeWindow;
import org.kisiwa.model.Conventions;
import org.kisiwa.model.DispatchInputs;
import org.kisiwa.model.Metric;
import org.kisiwa.model.ModelYear;
import org.kisiwa.model.Settings;
import org.kisiwa.model.Unit;
import org.kisiwa.report.Csv;
import org.kisiwa.study.DayPlan;
import org.kisiwa.ui.controls.Banner;
import org.kisiwa.ui.controls.Card;
import org.kisiwa.ui.controls.Desk;
import org.kisiwa.ui.controls.FilePicker;
import org.kisiwa.ui.controls.Form;
import org.kisiwa.ui.controls.Live;
import org.kisiwa.ui.controls.Table;
import org.kisiwa.ui.controls.Widgets;
import org.kisiwa.ui.state.Latest;
import org.kisiwa.ui.timeline.DispatchPane;
import org.kordamp.ikonli.feather.Feather;

/** The best schedule beside load following. */
final class ScheduleView extends VBox {
    private final Desk desk;
    private final SimpleObjectProperty<TimeWindow> window = new SimpleObjectProperty<>(TimeWindow.days(0, 1));
    private final DispatchPane best;
    private final DispatchPane following;
    private final Label title = Widgets.named("plan-title", Widgets.label("", "muted"));
    private final ScheduleTable figures = new ScheduleTable("schedules", "The day's figures");
    private final Table<List<Object>> timetable = new Table<>(24);
    private final Banner warnings = new Banner(Banner.Tone.WARNING);
    private Optional<DayPlan> plan = Optional.empty();

    ScheduleView(Desk desk, DayChoice choice) {
        super(Widgets.GAP);
        this.desk = desk;
        best = Widgets.grow(new DispatchPane(desk, window, false));
        following = Widgets.grow(new DispatchPane(desk, window, true));
        best.link(following);
        CheckBox papers = new CheckBox("Start full and end freely, as in the paper");
        HBox charts = Widgets.columns(
                new Card("Best schedule", best).withTools(best.chart().exportButton()),
                new Card("Load following", following)
                        .withTools(following.chart().exportButton()));
        charts.setMinHeight(340);
        getChildren()
                .addAll(
                        Widgets.row(
                                title,
                                Widgets.spacer(),
                                papers,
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
                    DayPlan.Request usual = DayPlan.Request.of(choice.day().get());
                    DayPlan.Request request = papers.isSelected()
                            ? usual.between(
                                    OptionalDouble.of(
                                            year.result().plant().battery().socMax()),
                                    OptionalDouble.of(0))
                            : usual;
                    title.setText("Planning…");
                    latest.submit(() -> DayPlan.of(year, request), this::display, warnings::say);
                }),
                choice.year(),
                choice.day(),
                papers.selectedProperty());
    }

    private void display(DayPlan found) {
        plan = Optional.of(found);
        Settings settings = found.year().scenario().settings();
        title.setText("%s with a %s generator: running costs of %s, against %s under load following."
                .formatted(
                        ModelYear.dayName(found.request().day()),
                        Metric.GENERATOR_KW.format(found.year().result()),
                        Unit.MONEY.format(found.best().cost(), settings),
                        Unit.MONEY.format(found.following().cost(), settings)));
        window.set(TimeWindow.days(found.request().day(), 1));
        best.show(Optional.of(found.inYear(found.best())));
        following.show(Optional.of(found.inYear(found.following())));
        figures.display(
                List.of(Map.entry("Best schedule", found.best()), Map.entry("Load following", found.following())),
                settings);
        warnings.say(found.warnings().stream()
                .filter(warning -> !warning.equals(Conventions.PUBLISHED_NOTICE))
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
                                () -> Csv.COMMA.write(found.timetable(), file),
                                () -> desk.workbench().status().set("Saved " + file))));
    }
}
