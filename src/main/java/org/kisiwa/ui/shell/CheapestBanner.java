package org.kisiwa.ui.shell;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kisiwa.sizing.PriceOfWeights;
import org.kisiwa.study.DesignPreview;
import org.kisiwa.ui.actions.ScenarioActions;
import org.kisiwa.ui.platform.WindowServices;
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

    static Node create(WindowServices services) {
        Workbench workbench = services.workbench();
        SimpleObjectProperty<Optional<PriceOfWeights>> closed = new SimpleObjectProperty<>(Optional.empty());
        Supplier<Optional<DesignPreview>> cheapest = () -> workbench
                .priceOfWeights()
                .get()
                .map(price -> DesignPreview.ofSizes(
                        Words.say("window.cheapest.name"),
                        price.cheapest().scenario().settings()));
        Button show = Widgets.named(
                "show-cheapest",
                Widgets.button(
                        Words.say("window.cheapest.show"),
                        null,
                        () -> cheapest.get().ifPresent(design -> {
                            workbench.go(
                                    workbench.page().get().group() == PageId.Group.RESULTS
                                            ? workbench.page().get()
                                            : PageId.DESIGN);
                            workbench.show(design);
                        }),
                        "compact"));
        Button use = Widgets.named(
                "use-cheapest",
                Widgets.button(
                        Words.say("window.cheapest.use"),
                        null,
                        () -> cheapest.get().ifPresent(new ScenarioActions(services)::use),
                        "compact"));
        Banner banner = Widgets.named(
                "cheapest",
                new Banner(
                        Banner.Tone.INFO,
                        show,
                        use,
                        Widgets.iconButton(
                                Feather.X,
                                Words.say("window.cheapest.close"),
                                () -> closed.set(workbench.priceOfWeights().get()))));
        // It is shown on the page where the search ended, and after that only where sizes and weights are set.
        Set<PageId> pages = EnumSet.noneOf(PageId.class);
        workbench.lastSearch().addListener((property, before, now) -> {
            pages.clear();
            pages.addAll(List.of(PageId.DESIGN, PageId.GOALS, workbench.page().get()));
        });
        Live.watch(
                banner,
                () -> {
                    Optional<PriceOfWeights> price = workbench
                            .priceOfWeights()
                            .get()
                            .filter(found -> workbench
                                    .analysis()
                                    .getValue()
                                    .filter(found::appliesTo)
                                    .isPresent())
                            .filter(found -> workbench.preview().get().isEmpty()
                                    && pages.contains(workbench.page().get())
                                    && !closed.get().equals(Optional.of(found)));
                    Stream.of(show, use)
                            .forEach(button -> Widgets.show(
                                    button,
                                    price.filter(PriceOfWeights::costsMore).isPresent()));
                    banner.say(price.map(PriceOfWeights::summary).map(Words::of).orElse(""));
                },
                workbench.priceOfWeights(),
                workbench.analysis(),
                workbench.preview(),
                workbench.page(),
                closed);
        return banner;
    }
}
