package org.kisiwa.result;

import java.util.List;
import java.util.Map;
import org.kisiwa.input.AutoInput;
import org.kisiwa.text.Message;

/** What a component can say of a simulated design. A component implements this if it has anything to say. */
public interface Advisor {
    /** What an engineer would warn of. */
    List<Message> warnings(Analysis analysis);

    /** The numbers that its inputs on "auto" stand for. */
    Map<AutoInput, Double> autoValues(Result result);
}
