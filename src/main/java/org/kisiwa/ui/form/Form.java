package org.kisiwa.ui.form;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.advice.Provenance;
import org.kisiwa.input.Fact;
import org.kisiwa.input.Input;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Settings;
import org.kisiwa.plant.Component;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Rows that edit inputs: the common ones first, the others folded away. One that has no effect is pale. */
public final class Form extends VBox {
    private static final double CONTROL_WIDTH = 148;

    private static final double IDLE_OPACITY = 0.55;

    private final Editor editor;
    private final BiPredicate<Input<?>, Scenario> shown;

    public Form(Editor editor) {
        this(editor, (input, scenario) -> true);
    }

    /** A form whose rows take room only while {@code shown} holds for them. */
    public Form(Editor editor, BiPredicate<Input<?>, Scenario> shown) {
        super(5);
        this.editor = editor;
        this.shown = shown;
    }

    /** For inputs of several parts. Those of a part that the plant does not have take no room. */
    public static Form ofPlant(Editor editor, List<? extends Input<?>> inputs) {
        Form form = new Form(editor, Presence::shows);
        return form.fill(
                inputs,
                (rows, input) -> rows.add(
                        Words.of(input.subject() instanceof Component ? input.fullLabel() : input.label()), input));
    }

    public static Form of(Editor editor, List<? extends Input<?>> inputs) {
        return of(editor, inputs, (form, input) -> form.add(List.of(input)));
    }

    /** {@code row} adds each input that is not folded away. */
    public static Form of(Editor editor, List<? extends Input<?>> inputs, BiConsumer<Form, Input<?>> row) {
        return new Form(editor).fill(inputs, row);
    }

    private Form fill(List<? extends Input<?>> inputs, BiConsumer<Form, Input<?>> row) {
        inputs.stream().filter(input -> !input.is(Fact.FOLDED)).forEach(input -> row.accept(this, input));
        return fold(
                Words.say("form.more"),
                inputs.stream().filter(input -> input.is(Fact.FOLDED)).toList());
    }

    public Form add(List<? extends Input<?>> inputs) {
        inputs.forEach(input -> add(input, InputControls.of(editor, input)));
        return this;
    }

    /** A row with a control of the caller's making, and any extras between the label and it. */
    public Form add(Input<?> input, Control control, Node... extras) {
        return add(Words.of(input.label()), input, control, extras);
    }

    /** A row under another label, for an input that is shown away from its section. */
    public Form add(String label, Input<?> input) {
        return add(label, input, InputControls.of(editor, input));
    }

    private Form add(String label, Input<?> input, Control control, Node... extras) {
        Button reset = Widgets.iconButton(Feather.ROTATE_CCW, Words.say("form.reset"), () -> reset(input));
        reset.setId("reset-" + InputControls.idOf(input));
        reset.setFocusTraversable(false);
        Tooltip help = Widgets.tooltip("");
        help.setOnShowing(event -> help.setText(helpOn(input)));
        Live.on(reset, editor.scenario())
                .watch(() -> reset.setVisible(!editor.settings().isDefault(input)));
        Node[] beforeControl =
                Stream.concat(Arrays.stream(extras), Stream.of(reset)).toArray(Node[]::new);
        VBox row = row(label, help, control, beforeControl);
        if (input instanceof Numeric<?> price && price.unit().isMoney()) {
            row.getChildren().add(1, source(price));
        }
        Live.on(row, editor.scenario()).watch(() -> {
            row.setOpacity(whyIdle(input).isPresent() ? IDLE_OPACITY : 1);
            Widgets.show(row, isShown(input));
        });
        getChildren().add(row);
        return this;
    }

    private boolean isShown(Input<?> input) {
        return shown.test(input, editor.shownScenario());
    }

    private void reset(Input<?> input) {
        editor.editSettings(Words.say("form.step.reset", input.label()), settings -> settings.reset(input));
    }

    /** Says under a price where it comes from. One that is not counted needs no word. */
    private Label source(Numeric<?> price) {
        Label source = Widgets.named("source-" + InputControls.idOf(price), Widgets.label("", "source"));
        source.setMaxWidth(Double.MAX_VALUE);
        Live.on(source, editor.scenario()).watch(() -> {
            source.setText(Words.of(Provenance.inShort(price, editor.settings())));
            Widgets.show(source, price.numberIn(editor.settings()).orElse(0) > 0);
        });
        return source;
    }

    private Optional<Text> whyIdle(Input<?> input) {
        return editor.shownScenario().whyIdle(input);
    }

    private String helpOn(Input<?> input) {
        String help = Words.say(
                "form.help",
                input.help(),
                Message.of("value.named", defaultOf(input), Provenance.ofDefault(input, editor.settings())),
                input.key());
        return whyIdle(input)
                .map(reason -> Words.say("form.helpWhenIdle", reason, help))
                .orElse(help);
    }

    private <T> String defaultOf(Input<T> input) {
        return Words.of(input.display(editor.settings().defaultOf(input), editor.settings()));
    }

    /** A row in the same style for something that is not a declared input. */
    public static VBox row(String text, String help, Control control) {
        control.setAccessibleHelp(help);
        return row(text, Widgets.tooltip(help), control);
    }

    private static VBox row(String text, Tooltip help, Control control, Node... extras) {
        Label label = Widgets.grow(Widgets.paragraph(text));
        label.setTooltip(help);
        label.setLabelFor(control);
        Widgets.fixWidth(control, CONTROL_WIDTH);
        HBox line = Widgets.row(2, label);
        line.setMinHeight(USE_PREF_SIZE);
        line.getChildren().addAll(extras);
        line.getChildren().add(control);
        return control instanceof ValueField field ? new VBox(2, line, field.errorLabel()) : new VBox(line);
    }

    /** Adds rows behind a link, which says how many of them differ from their defaults. They are built when first shown. */
    public Form fold(String title, List<? extends Input<?>> inputs) {
        return fold(title, inputs, settings -> false);
    }

    /** The same for rows that open by themselves once they are in use. */
    public Form fold(String title, List<? extends Input<?>> inputs, Predicate<Settings> inUse) {
        if (inputs.isEmpty()) {
            return this;
        }
        Form folded = new Form(editor, shown);
        Widgets.show(folded, false);
        Hyperlink link = Widgets.styled(new Hyperlink("", new FontIcon(Feather.CHEVRON_RIGHT)), "fold");
        link.setOnAction(event -> {
            if (folded.getChildren().isEmpty()) {
                folded.add(inputs);
            }
            Widgets.show(folded, !folded.isVisible());
            link.getGraphic().setRotate(folded.isVisible() ? 90 : 0);
        });
        SimpleBooleanProperty wasUsed = new SimpleBooleanProperty();
        Live.on(link, editor.scenario()).watch(() -> {
            boolean used = inUse.test(editor.settings());
            if (used && !wasUsed.get() && !folded.isVisible()) {
                link.fire();
            }
            wasUsed.set(used);
            Widgets.show(link, inputs.stream().anyMatch(this::isShown));
            long changed = inputs.stream()
                    .filter(input -> isShown(input) && !editor.settings().isDefault(input))
                    .count();
            link.setText(changed > 0 ? Words.say("form.foldWithChanges", title, changed) : title);
        });
        getChildren().addAll(link, folded);
        return this;
    }
}
