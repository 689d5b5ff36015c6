package org.kisiwa.ui.shell;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kisiwa.ui.actions.ProjectActions;
import org.kisiwa.ui.business.BusinessPage;
import org.kisiwa.ui.climate.ClimatePage;
import org.kisiwa.ui.compare.ComparePage;
import org.kisiwa.ui.dayahead.DayAheadPage;
import org.kisiwa.ui.design.DesignPage;
import org.kisiwa.ui.finance.FinancePage;
import org.kisiwa.ui.future.UncertaintyPage;
import org.kisiwa.ui.future.YearsPage;
import org.kisiwa.ui.goals.GoalsPage;
import org.kisiwa.ui.importer.ImportActions;
import org.kisiwa.ui.load.LoadPage;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.report.ReportPage;
import org.kisiwa.ui.sensitivity.SensitivityPage;
import org.kisiwa.ui.start.StartPage;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.technology.TechnologyPage;
import org.kisiwa.ui.tradeoffs.TradeOffsPage;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** Shows the current page. Each is built when it is first wanted. */
final class Pages extends StackPane {
    private final WindowServices services;
    private final Map<PageId, Node> built = new EnumMap<>(PageId.class);
    private @Nullable ComparePage compare;

    Pages(WindowServices services, ProjectActions projects, ImportActions imports, Runnable newSite) {
        this.services = services;
        setMinSize(0, 0);
        Function<PageId, Node> build = page -> switch (page) {
            case START -> StartPage.create(services.prefs(), projects, newSite);
            case CLIMATE -> ClimatePage.create(services, imports);
            case LOAD -> LoadPage.create(services, imports);
            case TECHNOLOGY -> TechnologyPage.create(services);
            case FINANCE -> FinancePage.create(services);
            case GOALS -> GoalsPage.create(services);
            case DESIGN -> DesignPage.create(services);
            case COMPARE -> compare().root();
            case DAY_AHEAD -> DayAheadPage.create(services);
            case YEARS -> YearsPage.create(services);
            case UNCERTAINTY -> UncertaintyPage.create(services);
            case BUSINESS -> BusinessPage.create(services);
            case REPORT -> ReportPage.create(services);
            case TRADE_OFFS -> TradeOffsPage.create(services);
            case SENSITIVITY -> SensitivityPage.create(services);
        };
        Live.on(this, services.workbench().page()).watch(() -> {
            PageId current = services.workbench().page().get();
            Node node = built.computeIfAbsent(current, page -> Widgets.named("page-" + page.key(), build.apply(page)));
            getChildren().setAll(node);
        });
    }

    void compareScenarios() {
        compare().showScenarios();
        services.workbench().go(PageId.COMPARE);
    }

    private ComparePage compare() {
        if (compare == null) {
            compare = new ComparePage(services);
        }
        return compare;
    }
}
