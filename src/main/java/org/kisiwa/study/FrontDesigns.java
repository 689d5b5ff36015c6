package org.kisiwa.study;

import java.util.List;
import java.util.stream.Stream;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.plant.Components;
import org.kisiwa.plant.Design;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.Backup;
import org.kisiwa.sizing.SearchBox;
import org.kisiwa.solver.Axis;
import org.kisiwa.time.Series;

/**
 * The designs among which a front is sought. Where a backup is {@linkplain Backup#isKept kept}, no design would leave load unmet, so one more axis says
 * whether the plant has it. That axis has two points, as an installer buys the whole generator or none.
 */
final class FrontDesigns {
    private final Scenario basis;
    private final SearchBox box;
    private final Design fixed;
    private final boolean backupVaries;

    FrontDesigns(Evaluator evaluator) {
        basis = evaluator.scenario();
        box = SearchBox.of(evaluator);
        fixed = evaluator.design();
        backupVaries = Backup.isKept(basis.settings()) && fixed.has(Components.GENERATOR);
    }

    List<Axis> axes() {
        return backupVaries
                ? Stream.concat(box.axes().stream(), Stream.of(new Axis(0, 1, 1)))
                        .toList()
                : box.axes();
    }

    Design at(Series position) {
        Design design = box.design(position, fixed);
        return backupVaries && position.get(position.size() - 1) < 0.5 ? Backup.without(design) : design;
    }

    Series positionOf(Design design) {
        double[] sizes = box.point(design);
        return Series.generate(
                axes().size(), i -> i < sizes.length ? sizes[i] : design.has(Components.GENERATOR) ? 1 : 0);
    }

    /** The scenario that has the design at a position, and is named after it. */
    Scenario scenarioAt(Series position) {
        Design design = at(position);
        Scenario sized = basis.withSearched(design).named(design.describe());
        return backupVaries && !design.has(Components.GENERATOR) ? withoutBackup(sized) : sized;
    }

    /** A front still holds once one of its designs without a backup has been taken. */
    static boolean holdFor(Scenario basis, Scenario now) {
        return basis.posesSameProblem(now)
                || (Backup.isKept(basis.settings()) && withoutBackup(basis).posesSameProblem(now));
    }

    private static Scenario withoutBackup(Scenario scenario) {
        return scenario.withSettings(Comparison.without(Components.GENERATORS, scenario.settings()));
    }
}
