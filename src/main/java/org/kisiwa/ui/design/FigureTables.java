package org.kisiwa.ui.design;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import javafx.scene.layout.HBox;
import org.kisiwa.plant.Pollutant;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.text.Amount;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.Widgets;

/** Every figure of the shown design, and its pollutants. */
final class FigureTables extends HBox {
    private record Line(String label, double value, String digits, String unit) {}

    private static final int MAX_ROWS = 26;
    private static final List<Table.Column<Line>> COLUMNS = List.of(
            Table.Column.text(Words.say("designPage.column.figure"), 3.2, Line::label),
            Table.Column.number(Words.say("designPage.column.value"), Line::value, Line::digits),
            Table.Column.text(Words.say("designPage.column.unit"), 0.9, Line::unit));

    private final Table<Line> figures = new Table<>(MAX_ROWS);
    private final Table<Line> more = new Table<>(MAX_ROWS);

    FigureTables(Workbench workbench) {
        Widgets.paleWhile(workbench.liveResult().late(), this);
        Card plant = figures.inCard(Words.say("designPage.figures.plant"));
        Card operation = more.inCard(Words.say("designPage.figures.operation"));
        getChildren().add(Widgets.grow(Widgets.columns(plant, operation)));
        Live.on(this, workbench.analysis()).watch(() -> {
            Optional<Result> result = workbench.latestResult();
            List<Line> lines = result.map(FigureTables::lines).orElse(List.of());
            int split = (lines.size() + 1) / 2;
            figures.display(COLUMNS, lines.subList(0, split));
            more.display(COLUMNS, lines.subList(split, lines.size()));
        });
    }

    private static List<Line> lines(Result result) {
        List<Line> lines = new ArrayList<>();
        for (Metric metric : Metric.shownFor(result)) {
            String unit = Words.of(metric.unit().symbol(result.settings()));
            lines.add(new Line(
                    Words.of(metric),
                    metric.unit().scale() * metric.of(result),
                    Words.of(metric.digits(result)),
                    unit));
        }
        String unit = Words.say("designPage.figures.pollutantUnit");
        for (Pollutant pollutant : EnumSet.complementOf(EnumSet.of(Pollutant.CO2))) {
            double kg = result.pollutantKg(pollutant);
            lines.add(new Line(Words.of(pollutant), kg, Words.of(Amount.of(kg)), unit));
        }
        return lines;
    }
}
