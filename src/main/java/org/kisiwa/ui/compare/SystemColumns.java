package org.kisiwa.ui.compare;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kisiwa.chart.Palette;
import org.kisiwa.chart.Symbol;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Bus;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Coupling;
import org.kisiwa.plant.Design;
import org.kisiwa.plant.Renewable;
import org.kisiwa.result.Goal;
import org.kisiwa.result.Metric;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Outcome;
import org.kisiwa.study.RowWarnings;
import org.kisiwa.study.Verdicts;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.ui.study.OutcomeColumns;
import org.kisiwa.ui.study.StudyView;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Icons;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.Widgets;

/** The table of systems: each row's rank, an icon for each of its parts, its bus, and the figures that choose between systems. */
final class SystemColumns {
    /** So many rows go into the charts, and have a colour. */
    static final int LEADING = 5;

    /** With more kinds of part than this, the names have no room, and the icons stand alone. */
    private static final int MOST_NAMED = 4;

    private static final double RANK_WIDTH = 16;

    private final List<Outcome> rows;

    /** One place for each kind of part that any row has, so that like icons stand under each other. */
    private final List<Component> kinds;

    private SystemColumns(List<Outcome> rows) {
        this.rows = rows;
        kinds = Symbol.PARTS_IN_ORDER.stream()
                .filter(part -> !part.equals(Components.CONVERTER)
                        && (!(part instanceof Component.GeneratorSet) || part.equals(Components.GENERATOR)))
                .filter(part -> rows.stream().anyMatch(row -> has(row, part)))
                .toList();
    }

    static OutcomeColumns of(StudyView.Shown shown) {
        return new SystemColumns(shown.outcomes()).columns(shown.warnings());
    }

    private OutcomeColumns columns(RowWarnings warnings) {
        Table.Column<Outcome> named =
                OutcomeColumns.name(Words.say("chart.system"), kinds.size() > MOST_NAMED ? 2.9 : 5, this::name);
        Table.Column<Outcome> system = new Table.Column<>(
                named.title(),
                row -> Words.name(row.label()),
                named.text(),
                named.weight(),
                named.styleClass(),
                row -> Optional.of(marks(row)));
        OutcomeColumns columns = new OutcomeColumns(system, warnings)
                .add(Table.Column.text(Words.say("comparePage.column.bus"), 1, SystemColumns::bus));
        Settings settings = rows.get(0).settings();
        List<Metric> figures = Comparison.metricsFor(rows);
        kinds.stream().map(this::sizeOf).forEach(size -> columns.add(blankAtZero(size, settings)));
        if (figures.contains(Metric.CONVERTER_KW)) {
            columns.add(blankAtZero(Metric.CONVERTER_KW, settings));
        }
        // Hours short of power and dumped energy are details of one design, and would push the costs out of sight.
        List<Metric> others = figures.stream()
                .filter(metric -> !Metric.sizesAnd(Metric.REPG).contains(metric) && !Metric.SHORTFALLS.contains(metric))
                .filter(metric -> metric != Metric.CO2_KG || kinds.size() <= MOST_NAMED)
                // These repeat the cost of energy and the upfront cost, and would take the room of the names.
                .filter(metric -> metric != Metric.OBJECTIVE || Goal.LCOE.share(settings) < 1)
                .filter(metric -> metric != Metric.PER_CONNECTION)
                .toList();
        return columns.add(others, settings, (row, metric) -> Verdicts.isBest(row, metric, rows));
    }

    private Metric sizeOf(Component kind) {
        boolean several = rows.stream().anyMatch(row -> row.result().design().hasFurtherGenerators());
        return kind.equals(Components.GENERATOR) && several ? Metric.GENERATOR_KW : Metric.ofSize(kind.size());
    }

    private static Table.Column<Outcome> blankAtZero(Metric size, Settings settings) {
        Table.Column<Outcome> column = Table.Column.metric(size, settings, Outcome::result);
        return Table.Column.number(
                column.title(),
                row -> size.of(row.result()),
                row -> size.of(row.result()) > 0 ? column.text().apply(row) : "");
    }

    private static boolean has(Outcome row, Component kind) {
        Design design = row.result().design();
        return kind.equals(Components.GENERATOR) ? design.generatorKw() > 0 : design.has(kind);
    }

    private String name(Outcome row) {
        return kinds.size() > MOST_NAMED
                ? ""
                : Words.of(Text.join(
                        " + ", kinds.stream().filter(kind -> has(row, kind)).toList()));
    }

    /** That of the sources whose bus can be chosen. Hydro and generators are always on the AC bus. */
    private static String bus(Outcome row) {
        List<Renewable.Feeds> feeds = row.result().plant().sources().stream()
                .filter(source -> source.component().bus() != Bus.AC && has(row, source.component()))
                .map(Renewable::feeds)
                .toList();
        boolean dc = feeds.stream().anyMatch(each -> each.dcShare() > 0);
        boolean ac = feeds.stream().anyMatch(each -> each.acShare() > 0);
        return Words.of(dc && ac ? Message.of("comparePage.bus.both") : dc ? Coupling.DC : Coupling.AC);
    }

    /** A system that breaks the limits has no rank. */
    private Node marks(Outcome row) {
        int place = rows.indexOf(row);
        Label rank = row.isFeasible()
                ? Widgets.label(Integer.toString(place + 1), "muted")
                : Widgets.label("×", "error", "strong");
        Widgets.fixWidth(rank, RANK_WIDTH);
        rank.setAlignment(Pos.CENTER_RIGHT);
        Node swatch = Widgets.swatch(Palette.alternative(Math.max(0, place)));
        swatch.setVisible(place < LEADING);
        HBox marks = Widgets.row(4, swatch, rank);
        kinds.forEach(kind -> marks.getChildren().add(has(row, kind) ? Icons.of(kind) : Icons.blank()));
        marks.setAccessibleText(Words.name(row.label()));
        Tooltip.install(
                marks,
                Widgets.tooltip(
                        row.isFeasible()
                                ? Words.name(row.label())
                                : Words.say("studyView.infeasible", Text.name(row.label()))));
        return marks;
    }
}
