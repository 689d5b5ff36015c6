package org.kisiwa.ui.actions;

import java.util.function.BiFunction;
import org.kisiwa.model.Numbers;
import org.kisiwa.model.Scenario;
import org.kisiwa.sizing.Enumeration;
import org.kisiwa.sizing.Evaluator;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.solver.Method;
import org.kisiwa.study.DesignPreview;
import org.kisiwa.study.Lab;
import org.kisiwa.study.Study;
import org.kisiwa.ui.controls.Desk;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.state.Workbench;

/** Starts searches and studies. They work on a copy of the scenario, so editing goes on meanwhile. */
public record RunActions(Desk desk) {
    public void optimize() {
        optimize(Method.PSO);
    }

    /** Says how long trying every design would take, and does it if the user still wants to. */
    public void prove() {
        Scenario basis = desk.workbench().project().get().current();
        desk.background()
                .start(
                        "Estimating",
                        lab -> Enumeration.estimate(new Evaluator(basis), lab.workers()),
                        estimate -> desk.dialogs()
                                .ask(
                                        estimate.describe(),
                                        "It proves the optimum, and can be cancelled. Narrower bounds on the Goals page make it quicker.",
                                        "Try them all")
                                .ifPresent(answer -> optimize(Method.EXHAUSTIVE)));
    }

    public void optimize(Method method) {
        desk.workbench().endPreview();
        Scenario basis = desk.workbench().project().get().current();
        desk.background().start("Optimizing", lab -> lab.optimize(basis, method), optimum -> apply(basis, optimum));
    }

    private void apply(Scenario basis, Optimum optimum) {
        Workbench workbench = desk.workbench();
        workbench.recordSearch(optimum);
        int index = workbench.project().get().scenarioNames().indexOf(basis.name());
        if (index < 0) {
            onlyShow(optimum, "The scenario was renamed or deleted during the search, so its optimum is only shown.");
            return;
        }
        Scenario now = workbench.project().get().scenarios().get(index);
        if (!optimum.isFeasible() || !now.hasSameSearchedSizes(basis)) {
            workbench.select(index);
            onlyShow(
                    optimum,
                    optimum.isFeasible()
                            ? "You changed a size during the search, so the optimum is only shown."
                            : "No design meets the limits on the Goals page. Your own design is unchanged.");
            return;
        }
        Scenario sized = now.withSearched(optimum.analysis().result().design());
        workbench.change("Optimize", project -> project.withScenario(index, sized));
        String effort = "%s designs tried in %s s."
                .formatted(
                        Numbers.fixed(optimum.effort().evaluations(), 0),
                        Numbers.fixed(optimum.effort().seconds(), 1));
        workbench
                .status()
                .set(
                        !now.posesSameProblem(basis)
                                ? "Inputs changed during the search, so these sizes may no longer be the best. Optimize again."
                                : (sized.equals(now)
                                                ? "This design is already the best for your weights: "
                                                : "Optimized: ")
                                        + effort);
    }

    private void onlyShow(Optimum optimum, String reason) {
        Workbench workbench = desk.workbench();
        workbench.go(PageId.DESIGN);
        workbench.show(DesignPreview.ofSizes(
                optimum.isFeasible() ? "Optimum" : "Closest design: nothing is feasible",
                optimum.analysis().scenario().settings()));
        workbench.status().set(reason);
    }

    /** Runs a study on the selected scenario. Cancelling keeps the rows so far, unless a finished study is there already. */
    public void study(String title, BiFunction<Scenario, Lab, Study> study) {
        Workbench workbench = desk.workbench();
        boolean wasPreviewed = workbench.preview().get().isPresent();
        workbench.endPreview();
        Scenario basis = workbench.project().get().current();
        workbench
                .status()
                .set(
                        wasPreviewed
                                ? "This ran on “" + basis.name()
                                        + "”. To study a design that you have clicked, keep it as a scenario first."
                                : "");
        desk.background()
                .start(
                        title,
                        lab -> {
                            Study finished = study.apply(basis, lab);
                            // Stored while the job still runs, or the earlier study would show again for a moment.
                            lab.watcher().found(finished);
                            return finished;
                        },
                        workbench::store,
                        finished -> {});
    }

    public void cancel() {
        Workbench workbench = desk.workbench();
        boolean keptEarlier = workbench
                .runningStudy()
                .get()
                .filter(soFar -> !workbench.project().get().studies().contains(soFar))
                .isPresent();
        desk.background().cancel();
        workbench.status().set(keptEarlier ? "Cancelled. The earlier study is kept." : "Cancelled.");
    }
}
