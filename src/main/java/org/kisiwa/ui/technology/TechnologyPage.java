package org.kisiwa.ui.technology;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.PlantDiagram;
import org.kisiwa.chart.Symbol;
import org.kisiwa.input.InputSection;
import org.kisiwa.plant.Component;
import org.kisiwa.plant.Components;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.form.Presence;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** The plant as a diagram, with the inputs of the part that is selected in it. */
public final class TechnologyPage {
    private static final double RULES_WIDTH = 370;

    private final WindowServices services;
    private final Workbench workbench;
    private final CatalogueMenu catalogue;
    private final SimpleObjectProperty<Component> selected = new SimpleObjectProperty<>(Symbol.PARTS_IN_ORDER.get(0));
    private final Map<Component, Node> cards = new HashMap<>();
    private final VBox holder = new VBox();

    private TechnologyPage(WindowServices services) {
        this.services = services;
        workbench = services.workbench();
        catalogue = new CatalogueMenu(services);
    }

    public static Node create(WindowServices services) {
        return new TechnologyPage(services).page();
    }

    private Node page() {
        Live.on(holder, workbench.scenario()).watch(() -> {
            // A size of zero that has just been typed must not take its card away.
            if (!holder.isFocusWithin()) {
                selectWithinPlant();
            }
        });
        selected.addListener((property, before, after) -> announceRefusal(before));
        Live.on(holder, selected)
                .watch(() -> holder.getChildren()
                        .setAll(cards.computeIfAbsent(
                                selected.get(),
                                part -> new PartCard(services, catalogue, part, this::selectWithinPlant))));
        Card rules = new Card(
                Words.say("technologyPage.operation"), Form.ofPlant(workbench, Inputs.in(InputSection.OPERATION)));
        VBox side = Widgets.column(rules, Widgets.note(Words.say("technologyPage.defaults")), baselineLink());
        HBox below = Widgets.columns(holder);
        Widgets.fixWidth(side, RULES_WIDTH);
        below.getChildren().add(side);
        return Widgets.page(diagramCard(), below);
    }

    private void selectWithinPlant() {
        Predicate<Component> inPlant = part -> Presence.shows(part, workbench.shownScenario());
        if (!inPlant.test(selected.get())) {
            Symbol.PARTS_IN_ORDER.stream().filter(inPlant).findFirst().ifPresent(selected::set);
        }
    }

    /** The card that holds the refusal is about to go out of sight. */
    private void announceRefusal(Component part) {
        Optional.ofNullable(cards.get(part)).stream()
                .flatMap(card -> card.lookupAll(".error").stream())
                .filter(node -> node instanceof Label && node.isVisible())
                .findFirst()
                .ifPresent(node ->
                        workbench.announce(Words.say("technologyPage.notTaken", part, ((Label) node).getText())));
    }

    private Node diagramCard() {
        DiagramView view = new DiagramView(services, selected);
        Card card = new Card("", view)
                .withTools(
                        Widgets.hint(Words.say("technologyPage.diagram.hint")),
                        AddPartMenu.create(workbench, selected::set),
                        view.exportButton());
        Runnable display = () -> {
            PlantDiagram diagram = workbench
                    .latestAnalysis()
                    .map(PlantDiagram::onOffer)
                    .orElseGet(() -> PlantDiagram.withoutResult(workbench.shownScenario()));
            card.setTitle(Words.of(diagram.title()));
            view.display(diagram);
        };
        Live.on(card, workbench.analysis(), workbench.scenario()).watch(display);
        return card;
    }

    /** The first generator's prices count even in a plant without it, so they must stay within reach. */
    private Node baselineLink() {
        Hyperlink link = Widgets.named("edit-baseline", new Hyperlink(Words.say("technologyPage.baseline")));
        link.setOnAction(event -> selected.set(Components.GENERATOR));
        Live.on(link, workbench.scenario())
                .watch(() -> Widgets.show(link, !Presence.shows(Components.GENERATOR, workbench.shownScenario())));
        return link;
    }
}
