package org.kisiwa.ui.actions;

import java.util.concurrent.atomic.AtomicInteger;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.Latest;
import org.kisiwa.ui.state.Workbench;

/** Follows every search with one for the cheapest design. It comes second, so that the optimum is shown no later for it. */
public final class CheapestSearch {
    private CheapestSearch() {}

    public static void follow(Workbench workbench, Background background) {
        Latest latest = background.slowLatest();
        AtomicInteger searches = new AtomicInteger();
        workbench.lastSearch().addListener((property, before, search) -> {
            int mine = searches.incrementAndGet();
            latest.discard();
            search.ifPresent(optimum -> latest.submit(
                    () -> background.quietContext(() -> searches.get() == mine).priceOfWeights(optimum),
                    workbench::recordPrice,
                    workbench::announce));
        });
    }
}
