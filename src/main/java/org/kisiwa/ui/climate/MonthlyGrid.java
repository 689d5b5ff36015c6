package org.kisiwa.ui.climate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.layout.VBox;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.text.Names;
import org.kisiwa.text.UnitSymbol;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.NumberGrid;

/** The grid of monthly sunshine, temperature and wind. A quantity that is given hour by hour shows its means, locked. */
public final class MonthlyGrid extends VBox {

    private static final String TYPED = Names.stored("climatePage.origin.typed");

    private final Map<NumberGrid.Row, Quantity> rows = new LinkedHashMap<>();
    private final NumberGrid grid;

    public MonthlyGrid(Editor editor) {
        for (Quantity quantity : Quantity.MONTHLY) {
            String label = Words.say("climatePage.monthly.row", quantity, UnitSymbol.of(Source.Monthly.unit(quantity)));
            rows.put(new NumberGrid.Row(quantity.key(), label, Source.Monthly.range(quantity), true), quantity);
        }
        grid = new NumberGrid(
                Words.WORDING.ofAll(ModelYear.months()),
                List.copyOf(rows.keySet()),
                changed -> editor.editData(Words.say("climatePage.edit.monthly"), data -> with(data, changed)));
        getChildren().add(grid);
        Live.on(this, editor.scenario())
                .watch(() -> rows.forEach((row, quantity) -> {
                    Optional<Source> source = editor.shownScenario().data().get(quantity);
                    boolean editable =
                            source.filter(Source.Hourly.class::isInstance).isEmpty();
                    grid.display(row, source.map(given -> Source.Monthly.meansOf(quantity, given)), editable);
                }));
    }

    private SiteData with(SiteData data, Map<NumberGrid.Row, Optional<Series>> changed) {
        SiteData next = data;
        for (Map.Entry<NumberGrid.Row, Optional<Series>> row : changed.entrySet()) {
            Quantity quantity = Objects.requireNonNull(rows.get(row.getKey()));
            next = row.getValue().isEmpty()
                    ? next.without(quantity)
                    : next.with(quantity, typed(row.getValue().get(), data.get(quantity)));
        }
        return next;
    }

    /** While most months are as they were, the row is still the weather of the same place. */
    private static Source typed(Series means, Optional<Source> before) {
        Optional<Source> alike = before.filter(source -> source instanceof Source.Monthly monthly
                && 2
                                * IntStream.range(0, 12)
                                        .filter(month -> monthly.means().get(month) == means.get(month))
                                        .count()
                        > 12);
        return new Source.Monthly(means, TYPED, alike.flatMap(Source::place));
    }
}
