package org.kisiwa.ui.shell;

import java.util.EnumMap;
import java.util.Map;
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
import org.kisiwa.ui.platform.Desk;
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
    private final Desk desk;
    private final Map<PageId, Node> built = new EnumMap<>(PageId.class);
    private @Nullable ComparePage compare;

    Pages(Desk desk, ProjectActions projects, ImportActions imports, Runnable newSite) {
        this.desk = desk;
        setMinSize(0, 0);
        Live.watch(
                this,
                () -> getChildren()
                        .setAll(built.computeIfAbsent(
                                desk.workbench().page().get(),
                                page -> Widgets.named(
                                        "page-" + page.key(),
                                        switch (page) {
                                            case START -> StartPage.create(desk, projects, newSite);
                                            case CLIMATE -> ClimatePage.create(desk, imports);
                                            case LOAD -> LoadPage.create(desk, imports);
                                            case TECHNOLOGY -> TechnologyPage.create(desk);
                                            case FINANCE -> FinancePage.create(desk);
                                            case GOALS -> GoalsPage.create(desk);
                                            case DESIGN -> DesignPage.create(desk);
                                            case COMPARE -> compare().root();
                                            case DAY_AHEAD -> DayAheadPage.create(desk);
                                            case YEARS -> YearsPage.create(desk);
                                            case UNCERTAINTY -> UncertaintyPage.create(desk);
                                            case BUSINESS -> BusinessPage.create(desk);
                                            case REPORT -> ReportPage.create(desk);
                                            case TRADE_OFFS -> TradeOffsPage.create(desk);
                                            case SENSITIVITY -> SensitivityPage.create(desk);
                                        }))),
                desk.workbench().page());
    }

    void compareScenarios() {
        compare().showScenarios();
        desk.workbench().go(PageId.COMPARE);
    }

    private ComparePage compare() {
        if (compare == null) {
            compare = new ComparePage(desk);
        }
        return compare;
    }
}
