package org.kisiwa.bench;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javafx.embed.swing.SwingFXUtils;
import org.kisiwa.Fixtures;
import org.kisiwa.project.Sample;
import org.kisiwa.report.Png;
import org.kisiwa.report.Previewer;
import org.kisiwa.report.Request;
import org.kisiwa.study.Comparison;
import org.kisiwa.study.Pareto;
import org.kisiwa.study.Study;
import org.kisiwa.ui.actions.RunActions;
import org.kisiwa.ui.shell.WindowRig;
import org.kisiwa.ui.state.PageId;

/** Takes the manual's pictures, by doing what the tutorial says in a window with no display. */
public final class Screenshots {
    private static final Path FOLDER = Path.of("assets");

    private final WindowRig rig;

    private Screenshots(WindowRig rig) {
        this.rig = rig;
    }

    public static void main(String[] args) throws Exception {
        try (WindowRig rig = new WindowRig(Files.createTempDirectory(Path.of("target"), "screenshots"))) {
            new Screenshots(rig).take();
        }
        System.exit(0);
    }

    private void take() throws Exception {
        rig.interact(() -> {
            rig.stage().setWidth(1366);
            rig.stage().setHeight(768);
        });
        rig.clickSample(Sample.TIMBILA);
        shoot(PageId.DESIGN);
        shoot(PageId.LOAD);
        shoot(PageId.TECHNOLOGY);
        rig.interact(() -> new RunActions(rig.services())
                .study("Systems", (scenario, context) -> Comparison.run(Study.Kind.SYSTEM, scenario, context)));
        shoot(PageId.COMPARE);
        rig.interact(() -> new RunActions(rig.services()).study("Trade-offs", Pareto.DEFAULT::run));
        shoot(PageId.TRADE_OFFS);
        set("load.growthPerYear=0.03");
        shoot(PageId.YEARS);
        set("load.growthPerYear=0");
        shoot(PageId.BUSINESS);
        List<BufferedImage> pages = new ArrayList<>();
        new Previewer().draw(new Request(rig.project(), Set.of(), List.of(), 1), 1.3f, Fixtures.CONTEXT, pages::add);
        Png.write(pages.get(0), FOLDER.resolve("report.png"));
    }

    private void set(String assignments) {
        rig.interact(() -> rig.workbench().edit("Edit", scenario -> Fixtures.set(scenario, assignments)));
    }

    private void shoot(PageId page) throws Exception {
        rig.drainJobs();
        rig.clickOn("#go-" + page.key());
        rig.settle();
        // Studies and charts are drawn in the background.
        rig.sleep(2500);
        Png.write(
                WindowRig.fx(
                        () -> SwingFXUtils.fromFXImage(rig.stage().getScene().snapshot(null), null)),
                FOLDER.resolve(page.key() + ".png"));
    }
}
