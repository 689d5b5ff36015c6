package org.kisiwa.ui.actions;

import java.util.Optional;
import java.util.function.BiFunction;
import org.kisiwa.model.Numbers;
import org.kisiwa.model.Scenario;
import org.kisiwa.sizing.Enumeration;
import org.kisiwa.sizing.Evaluator;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.solver.Method;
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
        desk.workbench().pick(Optional.empty());
        Scenario basis = desk.workbench().project().get().current();
        desk.background().start("Optimizing", lab -> lab.optimize(basis, method), optimum -> apply(basis, optimum));
    }

    private void apply(Scenario basis, Optimum optimum) {
        Workbench workbench = desk.workbench();
        workbench.recordSearch(optimum);
        int index = workbench.project().get().scenarioNames().indexOf(basis.name());
        if (!optimum.isFeasible() || index < 0) {
            workbench.go(PageId.DESIGN);
            workbench.pick(Optional.of(optimum.analysis()
                    .scenario()
                    .withName(optimum.isFeasible() ? "Optimum" : "Closest design: nothing is feasible")));
            workbench
                    .status()
                    .set(
                            optimum.isFeasible()
                                    ? "The scenario was renamed or deleted during the search, so its optimum is only shown."
                                    : "No design meets the limits on the Goals page. Your own design is unchanged.");
            return;
        }
        Scenario now = workbench.project().get().scenarios().get(index);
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
                                : (sized.equals(now) ? "This design is already the best: " : "Optimized: ") + effort);
    }

    /** Runs a study on the selected scenario. Its rows go into the project as they arrive, so cancelling keeps them. */
    public void study(String title, BiFunction<Scenario, Lab, Study> study) {
        Workbench workbench = desk.workbench();
        boolean wasPicked = workbench.picked().get().isPresent();
        workbench.pick(Optional.empty());
        Scenario basis = workbench.project().get().current();
        workbench
                .status()
                .set(
                        wasPicked
                                ? "This ran on “" + basis.name()
                                        + "”. To study a design that you have clicked, keep it as a scenario first."
                                : "");
        desk.background().start(title, lab -> study.apply(basis, lab), workbench::store, workbench::store);
    }

    public void cancel() {
        desk.background().cancel();
        desk.workbench().status().set("Cancelled.");
    }
}
