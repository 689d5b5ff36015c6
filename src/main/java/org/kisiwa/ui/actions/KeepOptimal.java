package org.kisiwa.ui.actions;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.plant.Design;
import org.kisiwa.project.Project;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Monitor;
import org.kisiwa.study.StudyContext;
import org.kisiwa.text.Amount;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.Latest;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;

/** While it is on, every edit of the selected scenario is followed by a search, whose sizes become part of that edit's undo step. */
public final class KeepOptimal {
    /** A search that a newer edit has overtaken still finishes if it is this quick, so that a long drag shows designs all the way. */
    private static final long GRACE_NS = 1_000_000_000;

    private final Background background;
    private final Workbench workbench;
    private final Latest latest;
    private final SimpleBooleanProperty on = new SimpleBooleanProperty();
    private volatile Optional<Scenario> asked = Optional.empty();
    private boolean resizing;

    public KeepOptimal(Workbench workbench, Background background) {
        this.workbench = workbench;
        this.background = background;
        latest = background.slowLatest();
        on.addListener((property, before, now) -> {
            latest.discard();
            asked = Optional.empty();
            if (now) {
                search(workbench.selectedScenario(), true);
            }
        });
        workbench.project().addListener((property, before, now) -> follow(before.current(), now.current()));
        workbench.onOpening(() -> on.set(false));
    }

    public BooleanProperty on() {
        return on;
    }

    private void follow(Scenario before, Scenario scenario) {
        asked.ifPresent(last -> {
            if (workbench.isUndoing() || (!resizing && !scenario.hasSameSearchedSizes(before))) {
                // A search that began before the user set a size, or took an edit back, must not overwrite that.
                latest.discard();
                workbench.announce(Words.say("actions.keepOptimal.paused"));
            }
            // Merely looking at another scenario must not resize it.
            if (!last.name().equals(scenario.name())) {
                on.set(false);
                workbench.announce("");
            } else if (workbench.isUndoing()) {
                asked = Optional.of(scenario);
            } else if (!last.posesSameProblem(scenario)) {
                search(scenario, false);
            }
        });
    }

    private void search(Scenario basis, boolean ownStep) {
        asked = Optional.of(basis);
        workbench.announce(Words.say("actions.keepOptimal.running"));
        if (ownStep || !Sizer.hasShortcut(basis.settings())) {
            searchWhole(basis, ownStep);
            return;
        }
        // A drag overtakes every whole search, so it is followed in quick steps, and the whole search waits for its
        // end.
        latest.submit(
                () -> nearby(basis),
                step -> {
                    step.ifPresent(design -> resize(design, false));
                    if (isAsked(basis)) {
                        searchWhole(basis, false);
                    }
                },
                workbench::announce);
    }

    private boolean isAsked(Scenario basis) {
        return asked.equals(Optional.of(basis));
    }

    private Optional<Design> nearby(Scenario basis) {
        StudyContext context = background.quietContext(() -> asked.isPresent());
        return Sizer.nearby(new Evaluator(basis), context.seed(), context.workers(), Monitor.NONE);
    }

    private void searchWhole(Scenario basis, boolean ownStep) {
        latest.submit(() -> optimize(basis), optimum -> apply(optimum, ownStep), workbench::announce);
    }

    private Optimum optimize(Scenario basis) {
        long startNs = System.nanoTime();
        long graceNs = Sizer.hasShortcut(basis.settings()) ? 0 : GRACE_NS;
        StudyContext context = background.quietContext(() -> isAsked(basis) || System.nanoTime() - startNs < graceNs);
        Evaluator evaluator = new Evaluator(basis);
        Sizer.Plan plan = new Sizer.Plan(Method.PSO, context.seed(), List.of(evaluator.design()));
        return context.optimize(evaluator, plan, 0, 1);
    }

    private void apply(Optimum optimum, boolean ownStep) {
        workbench.recordSearch(optimum);
        if (!optimum.isFeasible()) {
            workbench.announce(Words.say("actions.keepOptimal.infeasible"));
            return;
        }
        Design design = optimum.analysis().result().design();
        resize(design, ownStep);
        workbench.announce(Words.say(
                "actions.keepOptimal.done", Amount.fixed(optimum.stats().seconds(), 2), design.describe()));
    }

    private void resize(Design design, boolean ownStep) {
        UnaryOperator<Project> resize =
                project -> project.withCurrent(project.current().withSearched(design));
        resizing = true;
        if (ownStep) {
            workbench.change(Words.say("actions.optimize.step"), resize);
        } else {
            workbench.amend(resize);
        }
        resizing = false;
    }
}
