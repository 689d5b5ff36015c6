package org.kisiwa.ui.widget;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kisiwa.importing.table.PastedBlock;
import org.kisiwa.input.Unit;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.time.Series;
import org.kisiwa.ui.text.Words;

/** Rows of numbers that can be typed, or pasted from a spreadsheet. A row takes effect when it is full, or empty. */
public final class NumberGrid extends VBox {
    /** One row: its name, what its numbers may be, and whether it may be left empty. */
    public record Row(String id, String label, Range range, boolean optional) {}

    private final List<Row> rows;
    private final List<String> headings;
    private final Consumer<Map<Row, Optional<Series>>> onChange;
    private final List<List<TextField>> cells = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final Map<Row, Optional<Series>> model = new HashMap<>();
    private final Label error = Widgets.paragraph("", "error");

    /** {@code onChange} gets the rows that changed, and may refuse them with an {@link InputException}. */
    public NumberGrid(List<String> headings, List<Row> rows, Consumer<Map<Row, Optional<Series>>> onChange) {
        super(4);
        this.rows = rows;
        this.headings = headings;
        this.onChange = onChange;
        GridPane grid = Widgets.styled(new GridPane(), "number-grid");
        grid.getColumnConstraints().add(new ColumnConstraints(USE_PREF_SIZE, USE_COMPUTED_SIZE, USE_PREF_SIZE));
        for (int column = 0; column < headings.size(); column++) {
            grid.add(Widgets.label(headings.get(column), "grid-heading"), column + 1, 0);
            grid.getColumnConstraints()
                    .add(new ColumnConstraints(0, 30, Double.MAX_VALUE, Priority.ALWAYS, HPos.CENTER, true));
        }
        for (int index = 0; index < rows.size(); index++) {
            int row = index;
            cells.add(Widgets.numbered(headings.size(), column -> cell(row, column)));
            labels.add(Widgets.label(rows.get(row).label(), "grid-label"));
            grid.add(labels.get(row), 0, row + 1);
            grid.addRow(row + 1, cells.get(row).toArray(Node[]::new));
        }
        Widgets.show(error, false);
        getChildren().addAll(grid, error);
    }

    /** Shows the model's values for a row, in place of any unfinished typing if they are new. */
    public void display(Row row, Optional<Series> values, boolean editable) {
        List<TextField> fields = cells.get(rows.indexOf(row));
        fields.forEach(field -> field.setDisable(!editable));
        if (!values.equals(model.put(row, values))) {
            for (int column = 0; column < fields.size(); column++) {
                fields.get(column).setText(textOf(values, column));
                Widgets.markWrong(fields.get(column), false);
            }
            report(Optional.empty());
        }
    }

    public void setRowShown(Row row, boolean shown) {
        Widgets.show(labels.get(rows.indexOf(row)), shown);
        cells.get(rows.indexOf(row)).forEach(field -> Widgets.show(field, shown));
    }

    private static String textOf(Optional<Series> values, int column) {
        return values.map(series -> Words.digits(Numbers.exact(Numbers.significant(
                        Math.round(series.get(column) * 1e4) / 1e4, Math.abs(series.get(column)) < 100 ? 3 : 5))))
                .orElse("");
    }

    private TextField cell(int row, int column) {
        TextField field = new TextField() {
            @Override
            public void paste() {
                String text = Objects.requireNonNullElse(
                        Clipboard.getSystemClipboard().getString(), "");
                if (text.strip().matches("(?s).*[\\s;].*")) {
                    pasteBlock(text, row, column);
                } else {
                    super.paste();
                }
            }
        };
        field.setId(rows.get(row).id() + "-" + column);
        field.setAccessibleText(Words.say("widget.grid.cell", rows.get(row).label(), headings.get(column)));
        field.setAlignment(Pos.CENTER);
        field.addEventHandler(ActionEvent.ACTION, event -> commit());
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        return field;
    }

    private void pasteBlock(String text, int row, int column) {
        report(Words.refusalOf(() -> {
            int open = (int) cells.stream()
                    .skip(row)
                    .map(fields -> fields.get(0))
                    .takeWhile(field -> field.isVisible() && !field.isDisabled())
                    .count();
            List<List<String>> block = PastedBlock.read(text, open, headings.size());
            int first = block.get(0).size() == headings.size() ? 0 : column;
            if (first + block.get(0).size() > headings.size()) {
                throw InputException.of("widget.grid.pasteTooWide", block.get(0).size());
            }
            for (int r = 0; r < block.size(); r++) {
                for (int c = 0; c < block.get(r).size(); c++) {
                    cells.get(row + r).get(first + c).setText(block.get(r).get(c));
                }
            }
            send();
        }));
    }

    private void commit() {
        report(Words.refusalOf(this::send));
    }

    private void send() {
        Map<Row, Optional<Series>> changed = new LinkedHashMap<>();
        for (Row row : rows) {
            Optional<Series> values = read(row);
            if (!values.equals(model.getOrDefault(row, Optional.empty()))) {
                changed.put(row, values);
            }
        }
        if (!changed.isEmpty()) {
            onChange.accept(changed);
        }
    }

    private Optional<Series> read(Row row) {
        List<TextField> fields = cells.get(rows.indexOf(row));
        fields.forEach(field -> Widgets.markWrong(field, false));
        if ((row.optional() || model.getOrDefault(row, Optional.empty()).isEmpty())
                && fields.stream().allMatch(field -> field.getText().isBlank())) {
            return Optional.empty();
        }
        return Optional.of(Series.generate(fields.size(), column -> read(row, fields.get(column), column)));
    }

    private double read(Row row, TextField field, int column) {
        Optional<Series> before = model.getOrDefault(row, Optional.empty());
        // A cell that was not touched keeps the digits that it does not show.
        if (before.isPresent() && field.getText().equals(textOf(before, column))) {
            return before.get().get(column);
        }
        try {
            if (field.getText().isBlank()) {
                throw InputException.of("widget.grid.emptyCell");
            }
            double value = Notation.number(field.getText(), row.range(), Unit.NONE);
            if (!row.range().contains(value)) {
                throw InputException.of("widget.grid.outOfRange", row.range().text(1));
            }
            return value;
        } catch (InputException e) {
            Widgets.markWrong(field, true);
            throw e.in(field.getAccessibleText());
        }
    }

    private void report(Optional<String> refusal) {
        error.setText(refusal.orElse(""));
        Widgets.show(error, refusal.isPresent());
    }
}
