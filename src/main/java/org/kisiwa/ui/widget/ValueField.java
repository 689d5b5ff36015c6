package org.kisiwa.ui.widget;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.controlsfx.validation.Severity;
import org.controlsfx.validation.ValidationMessage;
import org.controlsfx.validation.ValidationResult;
import org.controlsfx.validation.ValidationSupport;
import org.kisiwa.text.InputException;
import org.kisiwa.ui.text.Words;

/** A text field that is checked as one types, and takes effect on Enter or on leaving it. Escape gives up the typing. */
public final class ValueField extends CustomTextField {
    private final Label unit = Widgets.label("", "unit");
    private final Label error = Widgets.paragraph("", "error");
    private final Function<String, Runnable> interpreter;
    private String shown = "";

    /** {@code interpreter} turns text into the change that it asks for, or throws {@link InputException}. */
    public ValueField(Function<String, Runnable> interpreter) {
        this.interpreter = interpreter;
        setRight(unit);
        setAlignment(Pos.CENTER_RIGHT);
        getStyleClass().add("value-field");
        ValidationSupport validation = new ValidationSupport();
        // The stock decoration wraps the scene's root; a red border and a line of text say more.
        validation.setValidationDecorator(null);
        validation.registerValidator(this, false, (Control control, String text) -> validate());
        validation.validationResultProperty().addListener((property, before, after) -> report(firstError(after)));
        report(Optional.empty());
        addEventHandler(ActionEvent.ACTION, event -> commit());
        focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                commit();
            }
        });
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && isEdited()) {
                setText(shown);
                event.consume();
            }
        });
    }

    /** Makes what is being typed take effect, before a command that does not move the focus. */
    public static void commitFocused(Scene scene) {
        if (scene.getFocusOwner() instanceof TextField field) {
            field.fireEvent(new ActionEvent());
        }
    }

    /** The line that says what is wrong. Put it under the field. */
    public Label errorLabel() {
        return error;
    }

    public void setUnit(String symbol) {
        if (!symbol.equals(unit.getText())) {
            unit.setText(symbol);
            // The skin does not manage the unit's box, and would keep its old width.
            requestLayout();
        }
    }

    /** Shows the model's value, unless the user is in the middle of typing another. */
    public void display(String text) {
        boolean typing = isFocused() && isEdited();
        shown = text;
        if (!typing && isEdited()) {
            setText(text);
        }
    }

    private boolean isEdited() {
        return !getText().equals(shown);
    }

    private ValidationResult validate() {
        return refusal()
                .map(reason -> ValidationResult.fromMessageIf(this, reason, Severity.ERROR, true))
                .orElseGet(ValidationResult::new);
    }

    private static Optional<String> firstError(ValidationResult result) {
        return result.getErrors().stream().map(ValidationMessage::getText).findFirst();
    }

    private Optional<String> refusal() {
        return isEdited()
                ? Words.refusalOf(() -> Objects.requireNonNull(interpreter.apply(getText())))
                : Optional.empty();
    }

    private void commit() {
        Optional<String> refusal = refusal();
        report(refusal);
        if (isEdited() && refusal.isEmpty()) {
            Runnable change = interpreter.apply(getText());
            setText(shown);
            change.run();
            end();
        }
    }

    private void report(Optional<String> refusal) {
        error.setText(refusal.orElse(""));
        Widgets.show(error, refusal.isPresent());
        pseudoClassStateChanged(Styles.STATE_DANGER, refusal.isPresent());
    }
}
