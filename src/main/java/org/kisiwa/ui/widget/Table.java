package org.kisiwa.ui.widget;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Metric;
import org.kisiwa.result.Result;
import org.kisiwa.text.Amount;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Heading;
import org.kisiwa.text.Text;
import org.kisiwa.ui.text.Words;
import org.kordamp.ikonli.feather.Feather;

/** A sortable table that is as tall as its rows and can be copied into a spreadsheet. */
public final class Table<T> extends TableView<T> {
    private static final double ROW_HEIGHT = 26;
    private static final double DIGIT_WIDTH = 6.8;
    private static final double HEADING_LETTER_WIDTH = 6;
    private static final double NAME_WIDTH = 185;
    private static final double CELL_PADDING = 16;
    private static final double SCROLL_BAR_HEIGHT = 28;

    /**
     * One column.
     *
     * @param value a string or a number, for sorting and copying
     * @param weight its share of the width; columns of numbers have 1
     */
    public record Column<T>(
            String title,
            Function<T, Object> value,
            Function<T, String> text,
            double weight,
            Function<T, String> styleClass,
            Function<T, Optional<Node>> graphic) {

        public static <T> Column<T> text(String title, double weight, Function<T, String> text) {
            return new Column<>(title, text::apply, text, weight, row -> "", row -> Optional.empty());
        }

        public static <T> Column<T> number(String title, ToDoubleFunction<T> value, Function<T, String> text) {
            return new Column<>(title, value::applyAsDouble, text, 1, row -> "", row -> Optional.empty());
        }

        /** A result's figure in the unit that is shown, with the unit in the title. */
        public static <T> Column<T> metric(Metric metric, Settings settings, Function<T, Result> result) {
            Text unit = metric.unit().symbol(settings);
            return number(
                    Words.say("widget.table.headingAndUnit", metric.shortLabel(), unit),
                    row -> metric.unit().scale() * metric.of(result.apply(row)),
                    row -> Words.of(metric.digits(result.apply(row))));
        }

        public Column<T> styled(Function<T, String> style) {
            return new Column<>(title, value, text, weight, style, graphic);
        }

        public Column<T> marked(Function<T, Optional<Node>> mark) {
            return new Column<>(title, value, text, weight, styleClass, mark);
        }
    }

    private final int maxRows;
    private List<Column<T>> columns = List.of();
    private List<Column<T>> copied = List.of();
    private boolean scrollsSideways;
    private boolean displaying;

    /** Past {@code maxRows} the table scrolls. */
    public Table(int maxRows) {
        this.maxRows = maxRows;
        getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        setFixedCellSize(ROW_HEIGHT);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        widthProperty().addListener((property, before, now) -> fitHeightAndScrolling());
        setPlaceholder(new Label(""));
        setContextMenu(new ContextMenu(Widgets.item(Words.say("widget.table.copyItem"), this::copy)));
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copy();
            }
        });
    }

    public Table(String id, int maxRows) {
        this(maxRows);
        setId(id);
    }

    /** Columns for a table of plain data, whose first row tells numbers from text. */
    public static List<Column<List<Object>>> columnsOf(DataTable data, int decimals) {
        return columnsOf(data, heading -> decimals);
    }

    /** The same, with decimals that depend on the heading. */
    public static List<Column<List<Object>>> columnsOf(DataTable data, ToIntFunction<Text> decimals) {
        return Widgets.numbered(
                data.headings().size(),
                column -> columnOf(
                        data, column, decimals.applyAsInt(data.headings().get(column))));
    }

    private static Column<List<Object>> columnOf(DataTable data, int column, int decimals) {
        Text heading = data.headings().get(column);
        String title = heading instanceof Heading withUnit
                ? Words.say("widget.table.headingAndUnit", withUnit.label(), withUnit.symbol())
                : Words.of(heading);
        Function<List<Object>, String> readable = row -> Words.of(data.readable(column, row.get(column)));
        if (data.rows().isEmpty() || !(data.rows().get(0).get(column) instanceof Number)) {
            int letters = longest(data.rows().stream().map(readable));
            return Column.text(title, Math.max(1.01, Math.min(3.3, letters / 11.0)), readable);
        }
        ToDoubleFunction<List<Object>> value = row -> ((Number) row.get(column)).doubleValue();
        return Column.number(
                title,
                value,
                decimals < 0 ? readable : row -> Words.of(Amount.fixed(value.applyAsDouble(row), decimals)));
    }

    public Node copyButton() {
        return Widgets.iconButton(Feather.COPY, Words.say("widget.table.copyButton"), this::copy);
    }

    /** The table under a title, with its copy button. */
    public Card inCard(String title) {
        return new Card(title, this).withTools(copyButton());
    }

    /** Fills a table with plain data, each number with sensible digits. */
    public static void display(Table<List<Object>> table, DataTable data) {
        table.display(columnsOf(data, -1), data.rows());
    }

    /** Reports the rows that the user selects. */
    public void setOnPick(Consumer<T> onPick) {
        getSelectionModel().selectedItemProperty().addListener((property, before, after) -> {
            if (!displaying && after != null) {
                onPick.accept(after);
            }
        });
    }

    /** Selects the first matching row, or none, without reporting it. */
    public void displaySelected(Predicate<T> which) {
        displaying = true;
        getItems().stream()
                .filter(which)
                .findFirst()
                .ifPresentOrElse(this::select, getSelectionModel()::clearSelection);
        displaying = false;
    }

    private void select(T row) {
        if (!row.equals(getSelectionModel().getSelectedItem())) {
            getSelectionModel().select(row);
            if (getItems().size() > maxRows) {
                scrollTo(row);
            }
        }
    }

    /** The sort order stays while the titles do. */
    public void display(List<Column<T>> newColumns, List<T> rows) {
        display(newColumns, newColumns, rows);
    }

    /** The same, with other columns for a copy than for the screen. */
    public void display(List<Column<T>> newColumns, List<Column<T>> newCopied, List<T> rows) {
        copied = newCopied;
        displaying = true;
        boolean sameTitles = titlesOf(columns).equals(titlesOf(newColumns));
        columns = newColumns;
        if (!sameTitles) {
            getColumns().setAll(Widgets.numbered(columns.size(), this::column));
        }
        fitNumbers(rows);
        getItems().setAll(rows);
        sort();
        refresh();
        pseudoClassStateChanged(PseudoClass.getPseudoClass("tall"), hasTallHeadings());
        fitHeightAndScrolling();
        // A column that has just grown for longer numbers does not take the room from the others by itself.
        getColumnResizePolicy().call(new ResizeFeatures<>(this, null, 0.0));
        displaying = false;
    }

    private List<String> titlesOf(List<Column<T>> some) {
        return some.stream().map(Column::title).toList();
    }

    private boolean hasTallHeadings() {
        return columns.stream().anyMatch(column -> column.title().contains("\n"));
    }

    /** Columns that cannot all fit scroll sideways, or the last of them would be lost from sight. */
    private void fitHeightAndScrolling() {
        boolean overflows = getWidth() > 0
                && getColumns().stream().mapToDouble(TableColumn::getMinWidth).sum() > getWidth();
        if (overflows != scrollsSideways) {
            scrollsSideways = overflows;
            setColumnResizePolicy(overflows ? UNCONSTRAINED_RESIZE_POLICY : CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        }
        setMinHeight((hasTallHeadings() ? 44 : 32)
                + (overflows ? SCROLL_BAR_HEIGHT : 0)
                + ROW_HEIGHT * Math.max(1, Math.min(maxRows, getItems().size())));
        setPrefHeight(getMinHeight());
    }

    /** A long name may be cut short, and has a tooltip; a number must not be. */
    private void fitNumbers(List<T> rows) {
        for (int i = 0; i < columns.size(); i++) {
            Column<T> column = columns.get(i);
            int letters = longest(rows.stream().map(column.text()));
            if (i == 0 && column.weight() > 2) {
                // Where icons stand for a name, they need about as much room as the name would.
                int named = Math.max(
                        letters, longest(rows.stream().map(column.value()).map(Object::toString)));
                getColumns().get(i).setMinWidth(Math.min(NAME_WIDTH, 2 * CELL_PADDING + DIGIT_WIDTH * named));
            } else if (column.weight() == 1) {
                int heading = longest(column.title().lines());

                // A short word, such as "Dumped", has no narrow letters to make up for its wide ones. Nor has "Max
                // unmet".
                double headingWidth = HEADING_LETTER_WIDTH * heading
                        + (heading < 7 || column.title().matches("(?s).*[Mm].*[Mm].*") ? 6 : 0);
                getColumns().get(i).setMinWidth(CELL_PADDING + Math.max(DIGIT_WIDTH * letters, headingWidth));
            }
        }
    }

    private static int longest(Stream<String> texts) {
        return texts.mapToInt(String::length).max().orElse(0);
    }

    private TableColumn<T, T> column(int index) {
        TableColumn<T, T> column = new TableColumn<>(columns.get(index).title());
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(ignored -> new Cell(index));
        column.setComparator((one, other) -> compare(
                columns.get(index).value().apply(one),
                columns.get(index).value().apply(other)));
        column.setReorderable(false);
        // A column whose preferred width is the stock 80 would be sized by its content.
        column.setPrefWidth(81 * columns.get(index).weight());
        if (columns.get(index).weight() == 1) {
            column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
        }
        return column;
    }

    private static int compare(Object one, Object other) {
        return one instanceof Double a && other instanceof Double b
                ? a.compareTo(b)
                : one.toString().compareToIgnoreCase(other.toString());
    }

    private void copy() {
        List<Text> headings = titlesOf(copied).stream()
                .map(title -> Text.of(title.strip().replaceFirst("\n(.*)", " ($1)")))
                .toList();
        List<List<Object>> rows = getItems().stream().map(this::copiedValues).toList();
        Widgets.copy(Notation.clipboard().text(new DataTable(headings, rows)));
    }

    private List<Object> copiedValues(T row) {
        return copied.stream().map(column -> column.value().apply(row)).toList();
    }

    private final class Cell extends TableCell<T, T> {
        private final int index;
        private String style = "";

        Cell(int index) {
            this.index = index;
        }

        @Override
        protected void updateItem(@Nullable T row, boolean empty) {
            super.updateItem(row, empty);
            getStyleClass().remove(style);
            if (empty || row == null || index >= columns.size()) {
                setText(null);
                setGraphic(null);
                return;
            }
            Column<T> column = columns.get(index);
            String text = column.text().apply(row);
            setText(text);
            setTooltip(text.length() > 24 ? Widgets.tooltip(text) : null);
            setGraphic(column.graphic().apply(row).orElse(null));
            style = column.styleClass().apply(row);
            if (!style.isEmpty()) {
                getStyleClass().add(style);
            }
        }
    }
}
