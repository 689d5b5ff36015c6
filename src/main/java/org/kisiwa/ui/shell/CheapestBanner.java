package org.kisiwa.ui.shell;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kisiwa.result.Analysis;
import org.kisiwa.sizing.PriceOfWeights;
import org.kisiwa.study.DesignPreview;
import org.kisiwa.text.Names;
import org.kisiwa.ui.actions.ScenarioActions;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Says what the weights cost in the last search, and offers the cheapest design. */
final class CheapestBanner {
    private CheapestBanner() {}

    static Node create(Workbench workbench, ScenarioActions scenarios) {
        SimpleObjectProperty<Optional<PriceOfWeights>> closed = new SimpleObjectProperty<>(Optional.empty());
        ObservableValue<Optional<PriceOfWeights>> latest = workbench.priceOfWeights();
        Button show = Widgets.compactButton(Words.say("window.cheapest.show"), () -> preview(workbench));
        show.setId("show-cheapest");
        Button use = Widgets.compactButton(
                Words.say("window.cheapest.use"), () -> cheapest(workbench).ifPresent(scenarios::use));
        use.setId("use-cheapest");
        Button compare = Widgets.named(
                "compare-systems",
                Widgets.compactButton(Words.say("window.cheapest.compare"), () -> workbench.go(PageId.COMPARE)));
        Button close =
                Widgets.iconButton(Feather.X, Words.say("window.cheapest.close"), () -> closed.set(latest.getValue()));
        Banner banner = Widgets.named("cheapest", new Banner(Banner.Tone.INFO, show, use, compare, close));
        // It is shown on the page where the search ended, and after that only where sizes and weights are set.
        Set<PageId> pages = EnumSet.noneOf(PageId.class);
        workbench.lastSearch().addListener((property, before, now) -> {
            pages.clear();
            pages.addAll(List.of(PageId.DESIGN, PageId.GOALS, workbench.page().get()));
        });
        Live.on(banner, latest, workbench.analysis(), workbench.preview(), workbench.page(), closed)
                .watch(() -> {
                    boolean wanted = workbench.preview().get().isEmpty()
                            && pages.contains(workbench.page().get())
                            && !closed.get().equals(latest.getValue());
                    Optional<Analysis> analysis = workbench.latestAnalysis();
                    Optional<PriceOfWeights> price = latest.getValue()
                            .filter(found -> wanted
                                    && (found.hasWeights() || found.keepsBackup())
                                    && analysis.filter(found::appliesTo).isPresent());
                    boolean costsMore = price.filter(PriceOfWeights::costsMore).isPresent();
                    Stream.of(show, use).forEach(button -> Widgets.show(button, costsMore));
                    Widgets.show(
                            compare,
                            !costsMore
                                    && price.filter(PriceOfWeights::keepsBackup).isPresent()
                                    && workbench.page().get() != PageId.COMPARE);
                    banner.say(price.map(PriceOfWeights::summary).map(Words::of).orElse(""));
                });
        return banner;
    }

    private static Optional<DesignPreview> cheapest(Workbench workbench) {
        Optional<PriceOfWeights> price = workbench.priceOfWeights().get();
        return price.map(found -> found.cheapest().scenario().settings())
                .map(sizes -> DesignPreview.ofSizes(Names.stored("window.cheapest.name"), sizes));
    }

    private static void preview(Workbench workbench) {
        cheapest(workbench).ifPresent(design -> {
            PageId page = workbench.page().get();
            workbench.go(page.group() == PageId.Group.RESULTS ? page : PageId.DESIGN);
            workbench.show(design);
        });
    }
}
