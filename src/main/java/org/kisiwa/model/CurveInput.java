package org.kisiwa.model;

import org.kisiwa.text.InputException;

/** An input that takes a turbine's power curve. */
public record CurveInput(Input.Info info) implements Input<PowerCurve> {
    @Override
    public PowerCurve defaultIn(Settings settings) {
        return PowerCurve.NONE;
    }

    @Override
    public PowerCurve parse(String text) {
        try {
            return PowerCurve.parse(text);
        } catch (InputException e) {
            throw new InputException(key() + ": " + e.getMessage(), e);
        }
    }

    @Override
    public String text(PowerCurve value) {
        return value.isGiven() ? value.text(":", " ") : "none";
    }

    @Override
    public String display(PowerCurve value, Settings settings) {
        return value.isGiven() ? value.text(": ", ", ") + " (m/s: kW)" : "Built in";
    }

    @Override
    public PowerCurve cast(Object value) {
        return (PowerCurve) value;
    }
}
