package org.kisiwa.input;

import org.kisiwa.text.Amount;
import org.kisiwa.text.Heading;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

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
            throw e.in(this);
        }
    }

    @Override
    public String text(PowerCurve value) {
        return value.isGiven() ? value.text(":", " ") : "none";
    }

    @Override
    public Text display(PowerCurve value, Settings settings) {
        return value.isGiven() ? new Heading(points(value), "m/s: kW") : Message.of("value.builtIn");
    }

    private static Text points(PowerCurve curve) {
        return Amount.written(curve.text(": ", ", "));
    }

    @Override
    public PowerCurve cast(Object value) {
        return (PowerCurve) value;
    }
}
