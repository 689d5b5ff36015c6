package org.kisiwa.ui.business;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.InputSection;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.site.LoadInputs;
import org.kisiwa.text.Choice;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Segments;
import org.kisiwa.ui.widget.Widgets;

/** The project around the plant: its terms on the left, and on the right what they come to. */
public final class BusinessPage {
    private static final double TERMS_WIDTH = 384;

    /** What the right side shows. */
    enum BusinessView implements Choice {
        OVERVIEW,
        CUSTOMERS,
        QUESTIONS,
        STATEMENT,
        SAVINGS
    }

    private BusinessPage() {}

    public static Node create(WindowServices services) {
        SimpleObjectProperty<BusinessView> view = new SimpleObjectProperty<>(BusinessView.OVERVIEW);
        Segments<BusinessView> tabs = Widgets.named("business-views", Segments.of(BusinessView.values(), view::set));
        Map<BusinessView, Region> built = new EnumMap<>(BusinessView.class);
        VBox results = Widgets.styled(Widgets.column(), "page");
        results.getChildren().add(Widgets.row(Widgets.spacer(), tabs));
        ScrollPane terms = terms(services.workbench());
        Live.on(tabs, view).watch(() -> {
            tabs.display(view.get());
            // The statement needs the whole width. The tabs stand at the right, so they stay where they are.
            Widgets.show(terms, view.get() != BusinessView.STATEMENT);
            results.getChildren().remove(1, results.getChildren().size());
            results.getChildren()
                    .add(built.computeIfAbsent(view.get(), chosen -> Widgets.grow(build(chosen, services))));
        });
        HBox page = Widgets.sideBySide(TERMS_WIDTH, terms, Widgets.scrolling(results));
        page.setSpacing(0);
        return page;
    }

    private static Region build(BusinessView view, WindowServices services) {
        return switch (view) {
            case OVERVIEW -> Overview.create(services);
            case CUSTOMERS -> Widgets.column(ClassesCard.create(services.workbench()));
            case QUESTIONS -> QuestionsView.create(services);
            case STATEMENT -> AccountsViews.statement(services);
            case SAVINGS -> AccountsViews.savings(services);
        };
    }

    /** It scrolls on its own, so that the results stay in sight while a loan is edited. */
    private static ScrollPane terms(Workbench workbench) {
        Form costs = Form.of(
                workbench,
                List.of(
                        BusinessInputs.NETWORK_PER_CONNECTION,
                        BusinessInputs.SOFT_COSTS,
                        BusinessInputs.STAFF,
                        LoadInputs.LINE_LOSSES,
                        BusinessInputs.NETWORK_UPKEEP,
                        BusinessInputs.NETWORK_COST));
        Form customers = Form.of(
                workbench,
                List.of(
                        BusinessInputs.CONNECTIONS,
                        BusinessInputs.RAMP,
                        BusinessInputs.TARIFF_PER_KWH,
                        BusinessInputs.COLLECTION_RATE,
                        BusinessInputs.FIXED_CHARGE,
                        BusinessInputs.CONNECTION_FEE,
                        BusinessInputs.TARIFF_INDEX));
        Form funding = Form.of(workbench, List.of(BusinessInputs.GRANT, BusinessInputs.GRANT_PER_CONNECTION))
                .fold(
                        Words.of(InputSection.LOAN),
                        Inputs.in(InputSection.LOAN),
                        settings -> settings.get(FundingInputs.LOAN_SHARE) > 0)
                .fold(
                        Words.of(InputSection.TAX),
                        Inputs.in(InputSection.TAX),
                        settings -> settings.get(FundingInputs.TAX_RATE) > 0);
        return Widgets.page(
                new Card(Words.say("businessPage.costs"), costs),
                new Card(Words.say("businessPage.customers"), customers),
                new Card(Words.say("businessPage.funding"), funding));
    }
}
