package org.kisiwa.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small makers of nodes, so that pages read as layouts. */
public final class Widgets {
    public static final double GAP = 12;
    private static final double LATE_OPACITY = 0.4;

    private Widgets() {}

    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static <N extends Node> N named(String id, N node) {
        node.setId(id);
        return node;
    }

    public static Label label(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    /** Text that wraps, and is never cut short. */
    public static Label paragraph(String text, String... styleClasses) {
        Label label = label(text, styleClasses);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A paragraph in small grey type. */
    public static Label note(String text) {
        return paragraph(text, "small", "muted");
    }

    /** One line in small grey type. */
    public static Label hint(String text) {
        return label(text, "small", "muted");
    }

    public static Button button(String text, @Nullable Ikon icon, Runnable action, String... styleClasses) {
        Button button = styled(new Button(text, icon == null ? null : new FontIcon(icon)), styleClasses);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button compactButton(String text, Runnable action) {
        return compactButton(text, null, action);
    }

    public static Button compactButton(String text, @Nullable Ikon icon, Runnable action) {
        return button(text, icon, action, "compact");
    }

    public static Button iconButton(Ikon icon, String meaning, Runnable action) {
        Button button = button("", icon, action, "flat", "tool");
        button.setTooltip(tooltip(meaning));
        button.setAccessibleText(meaning);
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A menu with an item for each of {@code things}. */
    public static <T> Menu menu(String text, List<T> things, Function<T, MenuItem> item) {
        return new Menu(text, null, things.stream().map(item).toArray(MenuItem[]::new));
    }

    public static MenuButton menuButton(Ikon icon, String meaning, MenuItem... items) {
        MenuButton button = styled(new MenuButton("", new FontIcon(icon), items), "flat", "tool", "no-arrow");
        button.setTooltip(tooltip(meaning));
        button.setAccessibleText(meaning);
        return button;
    }

    /** A drop-down list that names its items by {@code label}, and reports only the user's own choices. */
    public static <T> Chooser<T> chooser(List<T> items, Function<T, String> label, Consumer<T> onChoice) {
        Chooser<T> chooser = new Chooser<>(label, onChoice);
        chooser.getItems().setAll(items);
        return chooser;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(360);
        tooltip.setShowDelay(Duration.millis(400));
        tooltip.setShowDuration(Duration.INDEFINITE);
        return tooltip;
    }

    public static HBox row(Node... children) {
        return row(8, children);
    }

    public static HBox row(double spacing, Node... children) {
        HBox row = new HBox(spacing, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static VBox column(Node... children) {
        return new VBox(GAP, children);
    }

    /** Columns of equal width and height. */
    public static HBox columns(Region... children) {
        for (Region child : children) {
            child.setMinWidth(0);
            child.setPrefWidth(1);
            child.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(child, Priority.ALWAYS);
        }
        return new HBox(GAP, children);
    }

    /** Makes one thing for each index from 0 up to {@code count}. */
    public static <T> List<T> numbered(int count, IntFunction<T> maker) {
        return IntStream.range(0, count).mapToObj(maker).toList();
    }

    /** A side of fixed width, and the rest of the room for the others. */
    public static HBox sideBySide(double sideWidth, Region side, Region... rest) {
        fixWidth(side, sideWidth);
        HBox row = columns(rest);
        row.getChildren().add(0, side);
        return row;
    }

    public static void fixWidth(Region region, double width) {
        region.setMinWidth(width);
        region.setPrefWidth(width);
    }

    public static Region spacer() {
        return grow(new Region());
    }

    /** Lets a node take the room that is left in its row or column. */
    public static <R extends Region> R grow(R region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        VBox.setVgrow(region, Priority.ALWAYS);
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    /** A page that scrolls up and down. */
    public static ScrollPane page(Node... rows) {
        return scrolling(styled(column(rows), "page"));
    }

    public static ScrollPane scrolling(Region content) {
        ScrollPane pane = new ScrollPane(content);
        // JavaFX caches the viewport as a picture of some megabytes, which its pool keeps even after the window has
        // closed.
        pane.skinProperty()
                .addListener((property, before, skin) ->
                        pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
        pane.setFitToWidth(true);
        // Rows that grow fill a tall window, and none is squeezed in a short one.
        pane.setFitToHeight(true);
        content.setMinHeight(Region.USE_PREF_SIZE);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Scrolls without a background of its own, as in a dialog. */
    public static ScrollPane plainScrolling(Region content) {
        return styled(scrolling(content), "plain");
    }

    /** A figure over its caption. */
    public static VBox figure(Label value, Label caption) {
        return new VBox(0, styled(value, "figure-value"), styled(caption, "figure-caption"));
    }

    /** A hidden node takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Highlights the entry of a list that is on show. */
    public static void markCurrent(Node entry, boolean current) {
        entry.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), current);
    }

    /** Gives a control a red border, or takes it away. */
    public static void markWrong(Node control, boolean wrong) {
        control.pseudoClassStateChanged(Styles.STATE_DANGER, wrong);
    }

    /** Makes results pale while they are behind their inputs. */
    public static void paleWhile(ObservableValue<Boolean> late, Node... nodes) {
        for (Node node : nodes) {
            node.opacityProperty().bind(late.map(isLate -> isLate ? LATE_OPACITY : 1));
        }
    }

    public static Color color(java.awt.Color color) {
        return Color.rgb(color.getRed(), color.getGreen(), color.getBlue());
    }

    public static Node swatch(java.awt.Color color) {
        Rectangle swatch = new Rectangle(10, 10, color(color));
        swatch.setArcWidth(3);
        swatch.setArcHeight(3);
        return swatch;
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    public static void focusFirstField(Node within) {
        Node field = within.lookup(".text-field");
        (field == null ? within : field).requestFocus();
    }
}
