package org.kisiwa.ui.sensitivity;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.Fact;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Unit;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.scenario.WeightInputs;
import org.kisiwa.sizing.AutoValues;
import org.kisiwa.study.Vary;
import org.kisiwa.text.Numbers;
import org.kisiwa.ui.form.Presence;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Chooser;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;

/** An input, and the values to take it through. */
final class VaryRow extends HBox {
    private static final List<Numeric<?>> NUMBERS = Inputs.ALL.stream()
            .filter(input -> input instanceof Numeric<?>
                    && (!input.is(Fact.BEYOND_SIZING) || Inputs.OF_ACCOUNTS.contains(input)))
            .<Numeric<?>>map(input -> (Numeric<?>) input)
            .toList();

    private final Editor editor;
    private final SimpleObjectProperty<Vary> vary;

    VaryRow(Editor editor, String id, Numeric<?> start, int count) {
        super(8);
        this.editor = editor;
        setAlignment(Pos.CENTER_LEFT);
        vary = new SimpleObjectProperty<>(around(start, editor, count));
        Chooser<Numeric<?>> input = Widgets.chooser(
                NUMBERS, each -> Words.say("sensitivityPage.vary.input", each.subject(), each.label()), this::around);
        input.setId(id + "-input");
        input.setPrefWidth(280);
        input.setVisibleRowCount(20);
        ValueField from =
                field(id + "-from", text -> new Vary(vary().input(), value(text), vary().to(), vary().count()));
        ValueField to = field(id + "-to", text -> new Vary(vary().input(), vary().from(), value(text), vary().count()));
        ValueField steps = field(
                id + "-count", text -> new Vary(vary().input(), vary().from(), vary().to(), Notation.count(text)));
        steps.setUnit(Words.say("sensitivityPage.vary.countUnit"));
        steps.setPrefWidth(90);
        getChildren().addAll(input, Widgets.label(Words.say("sensitivityPage.vary.from"), "muted"), from);
        getChildren().addAll(Widgets.label(Words.say("sensitivityPage.vary.to"), "muted"), to);
        getChildren().addAll(Widgets.label(Words.say("sensitivityPage.vary.count"), "muted"), steps);
        getChildren().add(new VBox(from.errorLabel(), to.errorLabel(), steps.errorLabel()));
        Live.on(this, vary, editor.scenario()).watch(() -> {
            Unit unit = vary().input().unit();
            input.display(offered(), vary().input());
            from.display(Words.plain(unit.scale() * vary().from()));
            to.display(Words.plain(unit.scale() * vary().to()));
            steps.display(Integer.toString(vary().count()));
            Stream.of(from, to).forEach(field -> field.setUnit(Words.of(unit.symbol(editor.settings()))));
        });
    }

    Vary vary() {
        return vary.get();
    }

    void display(Vary shown) {
        vary.set(shown);
    }

    void around(Numeric<?> input) {
        vary.set(around(input, editor, vary().count()));
    }

    /** From half to one and a half times the present value, within what the input allows. A weight runs from nothing to all. */
    private static <T> Vary around(Numeric<T> input, Editor editor, int count) {
        if (WeightInputs.ALL.contains(input)) {
            return new Vary(input, 0, 1, count);
        }
        double now = input.number(editor.settings().get(input))
                .orElseGet(() -> editor.latestAnalysis()
                        .map(analysis ->
                                AutoValues.of((AutoInput) input, analysis).orElse(0))
                        .orElse(0.0));
        DoubleUnaryOperator allowed = value ->
                input.range().nearest(input.range().whole() ? Math.rint(value) : Numbers.significant(value, 2));
        double highest = now == 0 ? 10 / input.unit().scale() : 1.5 * now;
        return new Vary(input, allowed.applyAsDouble(0.5 * now), allowed.applyAsDouble(highest), count);
    }

    private double value(String text) {
        Numeric<?> input = vary().input();
        return checked(
                input, Numbers.significant(Notation.number(text) / input.unit().scale(), 12));
    }

    private static <T> double checked(Numeric<T> input, double value) {
        input.check(input.of(value));
        return value;
    }

    private ValueField field(String id, Function<String, Vary> read) {
        ValueField field = Widgets.named(id, new ValueField(text -> {
            Vary next = read.apply(text);
            return () -> vary.set(next);
        }));
        field.setPrefWidth(120);
        return field;
    }

    /** The chosen input stays in the list even if its part has left the plant. */
    private List<Numeric<?>> offered() {
        return NUMBERS.stream()
                .filter(each -> each.equals(vary().input()) || Presence.shows(each, editor.shownScenario()))
                .toList();
    }
}
