package org.kisiwa.input;

import org.kisiwa.text.InputException;
import org.kisiwa.text.Text;

/** An input that takes classes of customers. */
public record ClassesInput(Input.Info info) implements Input<CustomerClasses> {

    @Override
    public CustomerClasses defaultIn(Settings settings) {
        return CustomerClasses.NONE;
    }

    @Override
    public CustomerClasses parse(String text) {
        try {
            return CustomerClasses.parse(text);
        } catch (InputException e) {
            throw e.in(this);
        }
    }

    @Override
    public String text(CustomerClasses value) {
        return value.text();
    }

    @Override
    public Text display(CustomerClasses value, Settings settings) {
        return value.all().isEmpty() ? AutoInput.Open.NONE : Text.either(Text.of(value.text()), value.describe());
    }

    @Override
    public CustomerClasses cast(Object value) {
        return (CustomerClasses) value;
    }
}
