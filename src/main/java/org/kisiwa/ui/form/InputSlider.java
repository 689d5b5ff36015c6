package org.kisiwa.ui.form;

import atlantafx.base.controls.ProgressSliderSkin;
import atlantafx.base.theme.Styles;
import javafx.application.Platform;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import org.kisiwa.input.Numeric;
import org.kisiwa.plant.SoldSizes;
import org.kisiwa.solver.Axis;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.text.Words;

/** A slider for a number, whose whole drag is one undo step. */
public final class InputSlider extends Slider {
    private final Editor editor;
    private boolean displaying;
    private double step = 1;
    private SoldSizes sold = SoldSizes.ANY;

    public InputSlider(Editor editor, Numeric<?> input) {
        this.editor = editor;
        setId(InputControls.idOf(input) + "-slider");
        setAccessibleText(Words.of(input.label()));
        setAccessibleHelp(Words.of(input.help()));
        getStyleClass().add(Styles.SMALL);
        setSkin(new ProgressSliderSkin(this));
        valueProperty().addListener((property, before, after) -> {
            if (!displaying) {
                move(input, snap(before.doubleValue(), after.doubleValue()), before.doubleValue());
            }
        });
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> editor.endDrag());
        focusedProperty().addListener((property, before, after) -> editor.endDrag());
    }

    private void move(Numeric<?> input, double value, double before) {
        // A slider stops at a value that the rules refuse, such as the last weight reaching zero.
        Words.refusalOf(() -> editor.drag(
                        InputControls.stepName(input),
                        scenario -> scenario.withSettings(scenario.settings().withNumber(input, value))))
                .ifPresent(reason -> Platform.runLater(() -> display(before, getMax(), step)));
    }

    /** Shows the model's value. The scale holds still during a drag, or the thumb would run from the pointer. */
    public void display(double value, double max, double newStep) {
        displaying = true;
        if (!isValueChanging()) {
            step = newStep;
            setMax(Math.max(max, value));
            setBlockIncrement(step * Math.max(1, Math.floor(getMax() / step / 200)));
            setValue(value);
        }
        displaying = false;
    }

    /** Makes it stop only at these sizes, and at zero. */
    public void stopAt(SoldSizes sizes) {
        sold = sizes;
    }

    private double snap(double before, double after) {
        if (sold.isAny()) {
            return new Axis(getMin(), getMax(), step).snap(after);
        }
        double below = sold.size(sold.numberUpTo(after));
        double above = sold.roundUp(after);
        // A key moves the thumb less than the gap between two sizes, so the nearest would be the one that it left.
        boolean up = isValueChanging() ? above - after < after - below : after > before;
        return up ? above : below;
    }
}
