package org.kisiwa.ui.form;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import org.kisiwa.data.Coordinates;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.AutoInput;
import org.kisiwa.input.ChoiceInput;
import org.kisiwa.input.FlagInput;
import org.kisiwa.input.Input;
import org.kisiwa.input.Numeric;
import org.kisiwa.input.Preset;
import org.kisiwa.input.SeriesInput;
import org.kisiwa.input.Settings;
import org.kisiwa.input.TextInput;
import org.kisiwa.input.Unit;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.CoordinateText;
import org.kisiwa.site.Place;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.sizing.AutoValues;
import org.kisiwa.study.Presets;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Range;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Chooser;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;

/** Makes the control that edits an input, bound both ways to an editor. */
public final class InputControls {
    private InputControls() {}

    public static Control of(Editor editor, Input<?> input) {
        if (input instanceof Numeric<?> numeric) {
            return number(editor, numeric, new SimpleObjectProperty<>(numeric.unit()));
        }
        if (input instanceof ChoiceInput<?> choice) {
            return choice(editor, choice);
        }
        if (input instanceof SeriesInput list) {
            return list(editor, list);
        }
        return input instanceof FlagInput flag ? flag(editor, flag) : text(editor, (TextInput) input);
    }

    /** The id of an input's control. */
    public static String idOf(Input<?> input) {
        return input.key().replace('.', '-');
    }

    /** The name of the undo step that changes an input. */
    public static String stepName(Input<?> input) {
        return Words.say("form.step.change", input.subject(), input.label());
    }

    /** A field in the given unit. An empty one means "auto", whose value then shows in grey. */
    public static <T> ValueField number(Editor editor, Numeric<T> input, ObservableValue<Unit> unit) {
        ValueField field = new ValueField(text -> isCoordinate(input) && CoordinateText.isPair(text)
                ? move(editor, CoordinateText.parse(text))
                : change(editor, input, read(input, text, unit.getValue())));
        Live.on(field, editor.scenario(), unit).watch(() -> {
            OptionalDouble number = input.number(editor.settings().get(input));
            field.display(number.isEmpty() ? "" : digits(number.getAsDouble(), unit.getValue()));
            field.setUnit(Words.of(unit.getValue().symbol(editor.settings())));
        });
        if (input instanceof AutoInput auto) {
            Live.on(field, editor.analysis()).watch(() -> field.setPromptText(promptOf(auto, editor)));
        }
        return described(field, input);
    }

    public static String digits(double number, Unit unit) {
        return Words.digits(Numbers.exact(Numbers.significant(number * unit.scale(), number % 1 == 0 ? 12 : 6)));
    }

    private static String promptOf(AutoInput auto, Editor editor) {
        OptionalDouble value = editor.latestAnalysis()
                .map(analysis -> AutoValues.of(auto, analysis))
                .orElse(OptionalDouble.empty());
        return value.isEmpty()
                ? Words.of(auto.open())
                : Words.say("form.autoValue", auto.unit().digits(value.getAsDouble()));
    }

    private static <T> T read(Numeric<T> input, String text, Unit unit) {
        if (input instanceof AutoInput auto
                && (text.isBlank() || text.strip().equalsIgnoreCase(Words.of(auto.open())))) {
            return input.parse(auto.open().key());
        }
        return input.of(typed(text, input.range(), unit));
    }

    /** The stored value for what was typed in a unit. */
    public static double typed(String text, Range range, Unit unit) {
        double typed = Notation.number(unit.isPercent() ? text.replace("%", "") : text, range, unit);
        return unit.scale() == 1 ? typed : Numbers.significant(typed / unit.scale(), 12);
    }

    private static <T> Runnable change(Editor editor, Input<T> input, T value) {
        input.check(value);
        UnaryOperator<Scenario> change =
                scenario -> scenario.edited(withWhatFollows(scenario.settings(), input, value));
        editor.tried(change);
        return () -> editor.edit(stepName(input), change);
    }

    private static boolean isCoordinate(Input<?> input) {
        return input.equals(SiteInputs.LATITUDE) || input.equals(SiteInputs.LONGITUDE);
    }

    private static Runnable move(Editor editor, Coordinates to) {
        return () -> editor.editSettings(Words.say("form.step.move"), settings -> Place.moved(settings, to));
    }

    /** Sets an input, and any other that a person who typed it would otherwise have to go and find. */
    private static <T> Settings withWhatFollows(Settings settings, Input<T> input, T value) {
        if (isCoordinate(input)) {
            Settings typed = settings.with(input, value);
            return Place.coordinatesIn(typed)
                    .map(to -> Place.moved(settings, to))
                    .orElse(typed);
        }
        if (value instanceof Preset preset) {
            return Presets.switched(settings, preset);
        }
        Settings next = settings.with(input, value);
        return input.key().equals(BusinessInputs.RAMP.key()) && BusinessInputs.hasRamp(next)
                ? next.with(LifetimeInputs.EVERY_YEAR, true)
                : next;
    }

    private static ValueField text(Editor editor, TextInput input) {
        ValueField field = new ValueField(text -> change(editor, input, input.parse(text)));
        Live.on(field, editor.scenario())
                .watch(() -> field.display(editor.settings().get(input)));
        return described(field, input);
    }

    private static ValueField list(Editor editor, SeriesInput input) {
        ValueField field = new ValueField(text -> change(
                editor,
                input,
                text.isBlank()
                        ? input.fallback()
                        : input.parse(Notation.withPoints(text.replace("%", "")))
                                .map(number -> Numbers.significant(
                                        number / input.unit().scale(), 12))));
        Live.on(field, editor.scenario()).watch(() -> {
            field.display(Words.digits(input.shown(editor.settings().get(input))));
            field.setUnit(Words.of(input.unit().symbol(editor.settings())));
        });
        return described(field, input);
    }

    private static <E extends Enum<E> & Choice> Control choice(Editor editor, ChoiceInput<E> input) {
        Consumer<E> choose = value -> change(editor, input, value).run();
        Chooser<E> chooser = Widgets.chooser(input.options(), Words::of, choose);
        Live.on(chooser, editor.scenario())
                .watch(() -> chooser.display(editor.settings().get(input)));
        return described(chooser, input);
    }

    private static Control flag(Editor editor, FlagInput input) {
        CheckBox box = new CheckBox();
        box.setOnAction(event -> {
            boolean wanted = box.isSelected();
            box.setSelected(editor.settings().get(input));
            change(editor, input, wanted).run();
        });
        Live.on(box, editor.scenario())
                .watch(() -> box.setSelected(editor.settings().get(input)));
        return described(box, input);
    }

    private static <C extends Control> C described(C control, Input<?> input) {
        control.setId(idOf(input));
        control.setAccessibleText(Words.of(input.label()));
        control.setAccessibleHelp(Words.of(input.help()));
        return control;
    }
}
