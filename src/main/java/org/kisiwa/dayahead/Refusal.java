package org.kisiwa.dayahead;

import java.util.List;
import java.util.Optional;
import org.kisiwa.plant.Components;
import org.kisiwa.result.Result;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** The plants that cannot be planned. Leaving a part out would give a schedule for some other plant. */
public final class Refusal {
    private Refusal() {}

    /** Why this design cannot be planned, and what would let it be. Empty if it can. */
    public static Optional<Message> of(Result plan) {
        boolean generators = plan.design().hasFurtherGenerators();
        boolean waiting = plan.plant().deferrable().isPresent();
        if (!generators && !waiting) {
            return Optional.empty();
        }
        List<Text> furtherRatings = Components.GENERATORS.stream()
                .skip(1)
                .filter(plan.design()::has)
                .<Text>map(generator -> generator.size().input())
                .toList();
        return Optional.of(Message.error("dayAhead.refused")
                .followedBy(
                        Message.of("dayAhead.refused.generators", Text.join(", ", furtherRatings))
                                .onlyIf(generators),
                        Message.of("dayAhead.refused.waiting", DeferrableInputs.KWH_PER_DAY)
                                .onlyIf(waiting)));
    }
}
