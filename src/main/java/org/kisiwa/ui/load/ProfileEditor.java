package org.kisiwa.ui.load;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kisiwa.chart.SiteCharts;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.resource.Loads;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Names;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.NumberGrid;
import org.kisiwa.ui.widget.Segments;
import org.kisiwa.ui.widget.Widgets;

/** A daily profile, to be dragged on its chart or typed and pasted into its grids. */
final class ProfileEditor {
    private static final String ORIGIN = Names.stored("loadPage.profile.origin");
    private static final NumberGrid.Row WEEKDAY =
            new NumberGrid.Row("weekday", Words.say("loadPage.profile.weekday"), Quantity.LOAD.range(), false);
    private static final NumberGrid.Row WEEKEND =
            new NumberGrid.Row("weekend", Words.say("loadPage.profile.weekend"), Quantity.LOAD.range(), false);
    private static final NumberGrid.Row FACTORS =
            new NumberGrid.Row("factor", Words.say("loadPage.profile.factor"), Source.Profile.FACTOR, false);

    private final Editor editor;
    private final ChartCard chart;
    private final Card grids;
    private final CheckBox separate = new CheckBox(Words.say("loadPage.profile.weekendsDiffer"));
    private final Segments<Boolean> days = Segments.ofTwo(WEEKDAY.label(), WEEKEND.label(), this::editWeekend);
    private final NumberGrid hours = new NumberGrid(
            IntStream.range(0, 24).mapToObj(Integer::toString).toList(), List.of(WEEKDAY, WEEKEND), this::typed);
    private final NumberGrid months =
            new NumberGrid(Words.WORDING.ofAll(ModelYear.months()), List.of(FACTORS), this::typed);
    private boolean editingWeekend;

    /** The last point of the drag under way, in hours and kW. The axis holds still meanwhile. */
    private @Nullable Point2D dragged;

    private double topKw = 1;

    ProfileEditor(WindowServices services) {
        editor = services.workbench();
        Node dragHint = Widgets.hint(Words.say("loadPage.profile.dragHint"));
        chart = Widgets.grow(new ChartCard(services, Words.say("loadPage.profile.title"), 196, dragHint, days));
        chart.pane().setId("profile-chart");
        chart.pane().setCursor(Cursor.V_RESIZE);
        chart.pane().setOnMousePressed(this::drag);
        chart.pane().setOnMouseDragged(this::drag);
        chart.pane().setOnMouseReleased(event -> {
            dragged = null;
            editor.endDrag();
            display();
        });
        grids = new Card(Words.say("loadPage.profile.grids"), hours, months)
                .withTools(Widgets.hint(Words.say("loadPage.profile.typeHint")), separate);
        separate.setOnAction(event -> {
            if (!separate.isSelected()) {
                editor.edit(Words.say("loadPage.edit.sameWeekends"), scenario -> with(scenario, Map.of()));
            }
            editWeekend(separate.isSelected());
        });
        Live.on(grids, editor.scenario()).watch(this::display);
    }

    Region chart() {
        return chart;
    }

    Node grids() {
        return grids;
    }

    private Optional<Source.Profile> profile() {
        return editor.shownScenario().data().profile();
    }

    private void editWeekend(boolean weekend) {
        editingWeekend = weekend;
        display();
    }

    private void display() {
        profile().ifPresent(profile -> {
            if (!profile.weekdayKw().equals(profile.weekendKw())) {
                separate.setSelected(true);
            }
            if (dragged == null) {
                double peakKw =
                        Math.max(profile.weekdayKw().max(), profile.weekendKw().max());
                topKw = 1.3 * Math.max(0.01, peakKw);
            }
            Widgets.show(days, separate.isSelected());
            days.display(editingWeekend);
            hours.setRowShown(WEEKEND, separate.isSelected());
            hours.display(WEEKDAY, Optional.of(profile.weekdayKw()), true);
            hours.display(WEEKEND, Optional.of(profile.weekendKw()), true);
            months.display(FACTORS, Optional.of(profile.monthlyFactors()), true);
            boolean weekend = editingWeekend;
            double top = topKw;
            chart.pane().show(() -> SiteCharts.profile(profile, weekend, top));
        });
    }

    private void typed(Map<NumberGrid.Row, Optional<Series>> changed) {
        editor.edit(Words.say("loadPage.edit.profile"), scenario -> with(scenario, changed));
    }

    private Scenario with(Scenario scenario, Map<NumberGrid.Row, Optional<Series>> changed) {
        Source.Profile before = profile().orElseThrow();
        Series weekday = changed.getOrDefault(WEEKDAY, Optional.empty()).orElse(before.weekdayKw());
        Series weekend = separate.isSelected()
                ? changed.getOrDefault(WEEKEND, Optional.empty()).orElse(before.weekendKw())
                : weekday;
        Series factors = changed.getOrDefault(FACTORS, Optional.empty()).orElse(before.monthlyFactors());
        boolean same = before.equals(before.withDays(weekday, weekend, factors, before.origin()));
        return same ? scenario : Loads.with(scenario, before.withDays(weekday, weekend, factors, ORIGIN));
    }

    private void drag(MouseEvent event) {
        if (event.isPrimaryButtonDown() && (dragged != null || chart.pane().isOverData(event))) {
            Optional<Point2D> pointer = chart.pane().valuesAt(event.getX(), event.getY());
            pointer.ifPresent(values -> profile().ifPresent(profile -> reshape(profile, values)));
        }
    }

    private void reshape(Source.Profile profile, Point2D pointer) {
        double hour = Math.max(0, Math.min(23, Math.floor(pointer.getX())));
        Point2D to = new Point2D(hour, Math.max(0, Math.min(topKw, pointer.getY())));
        Series day =
                drawn(editingWeekend ? profile.weekendKw() : profile.weekdayKw(), dragged == null ? to : dragged, to);
        dragged = to;
        NumberGrid.Row row = editingWeekend ? WEEKEND : WEEKDAY;
        editor.drag(Words.say("loadPage.edit.reshape"), scenario -> with(scenario, Map.of(row, Optional.of(day))));
    }

    /** A quick hand skips hours, so those between two points take the straight line. */
    private static Series drawn(Series day, Point2D from, Point2D to) {
        return Series.generate(24, hour -> {
            if (hour < Math.min(from.getX(), to.getX()) || hour > Math.max(from.getX(), to.getX())) {
                return day.get(hour);
            }
            double hours = to.getX() - from.getX();
            Point2D point = hours == 0 ? to : from.interpolate(to, (hour - from.getX()) / hours);
            return Numbers.significant(point.getY(), 3);
        });
    }
}
