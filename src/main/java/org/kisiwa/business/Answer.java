package org.kisiwa.business;

import java.util.function.Supplier;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/**
 * A figure with what must be said beside it.
 *
 * @param value NaN where there is none
 * @param remark how it is meant, or why there is none
 */
public record Answer(double value, Text remark) {
    static final Message NO_TARIFF = Message.of("business.noTariff");
    static final Message NO_CONNECTIONS = Message.of("business.noConnections");

    static Answer none(Text reason) {
        return new Answer(Double.NaN, reason);
    }

    /** The value with its remark, or else the reason. */
    static Answer of(double value, Text remark, Supplier<Text> reason) {
        return Double.isFinite(value) ? new Answer(value, remark) : none(reason.get());
    }

    public boolean exists() {
        return Double.isFinite(value);
    }
}
