package org.kisiwa.ui.actions;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.kisiwa.model.Scenario;
import org.kisiwa.project.Project;
import org.kisiwa.sizing.Enumeration;
import org.kisiwa.sizing.Evaluator;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.solver.Method;
import org.kisiwa.study.DesignPreview;
import org.kisiwa.study.Study;
import org.kisiwa.study.StudyContext;
import org.kisiwa.text.Numbers;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.state.Workbench;

/** Starts searches and studies. They work on a copy of the scenario, so editing goes on meanwhile. */
public record RunActions(WindowServices services) {
    private static final String USE_SHOWN = "Use those on show";

    public void optimize() {
        optimize(Method.PSO);
    }

    /** Says how long trying every design would take, and does it if the user still wants to. */
    public void prove() {
        if (!settlePreview()) {
            return;
        }
        Scenario basis = services.workbench().project().get().current();
        services.background()
                .start(
                        "Estimating",
                        context -> Enumeration.estimate(new Evaluator(basis), context.workers()),
                        estimate -> services.dialogs()
                                .ask(
                                        estimate.describe(),
                                        "It proves the optimum, and can be cancelled. Narrower bounds on the Goals page make it quicker.",
                                        "Try them all")
                                .ifPresent(answer -> optimize(Method.EXHAUSTIVE)));
    }

    public void optimize(Method method) {
        if (!settlePreview()) {
            return;
        }
        Scenario basis = services.workbench().project().get().current();
        services.background()
                .start("Optimizing", context -> context.optimize(basis, method), optimum -> apply(basis, optimum));
    }

    /** Ends any preview. If it shows inputs that the scenario lacks, the user says which to search under. False if cancelled. */
    private boolean settlePreview() {
        Workbench workbench = services.workbench();
        Optional<DesignPreview> varied =
                workbench.preview().get().map(design -> design.toTake().withoutSizes());
        List<String> departures = varied.map(design ->
                        design.departuresFrom(workbench.project().get().current()))
                .orElse(List.of());
        if (!departures.isEmpty()) {
            Optional<String> answer = services.dialogs()
                    .ask(
                            "Optimize with the inputs on show?",
                            "The design on show differs from your scenario in more than its sizes.\n"
                                    + String.join("\n", departures),
                            USE_SHOWN,
                            "Keep my inputs");
            if (answer.isEmpty()) {
                return false;
            }
            if (answer.get().equals(USE_SHOWN)) {
                new ScenarioActions(services).use(varied.orElseThrow());
            }
        }
        workbench.endPreview();
        return true;
    }

    private void apply(Scenario basis, Optimum optimum) {
        Workbench workbench = services.workbench();
        workbench.recordSearch(optimum);
        Project project = workbench.project().get();
        int index = project.scenarioNames().indexOf(basis.name());
        if (index < 0) {
            decline(
                    optimum,
                    project.current().posesSameProblem(basis),
                    "The scenario was renamed or deleted during the search, so nothing was changed.");
            return;
        }
        Scenario now = project.scenarios().get(index);
        boolean isSelected = index == project.selected();
        String subject = isSelected ? "" : "“" + basis.name() + "”: ";
        if (!optimum.isFeasible() || !now.hasSameSearchedSizes(basis)) {
            decline(
                    optimum,
                    isSelected,
                    subject
                            + (optimum.isFeasible()
                                    ? "You changed a size during the search, so your design is unchanged."
                                    : "No design meets the limits on the Goals page. Your own design is unchanged."));
            return;
        }
        Scenario sized = now.withSearched(optimum.analysis().result().design());
        workbench.change("Optimize", latest -> latest.withScenario(index, sized));
        String stats = "%s designs tried in %s s."
                .formatted(
                        Numbers.fixed(optimum.stats().evaluations(), 0),
                        Numbers.fixed(optimum.stats().seconds(), 1));
        workbench
                .status()
                .set(subject
                        + (!now.posesSameProblem(basis)
                                ? "Inputs changed during the search, so these sizes may no longer be the best. Optimize again."
                                : (sized.equals(now)
                                                ? "This design is already the best for your weights: "
                                                : "Optimized: ")
                                        + stats));
    }

    /** Leaves the project alone, and previews the design if it belongs to the scenario on show. A job never selects another scenario. */
    private void decline(Optimum optimum, boolean belongsHere, String reason) {
        Workbench workbench = services.workbench();
        if (belongsHere && !optimum.isFeasible()) {
            workbench.go(PageId.DESIGN);
        }
        if (belongsHere && workbench.page().get().group() == PageId.Group.RESULTS) {
            workbench.show(DesignPreview.ofSizes(
                    optimum.isFeasible() ? "Optimum" : "Closest design: nothing is feasible",
                    optimum.analysis().scenario().settings()));
        }
        workbench.status().set(reason);
    }

    /** Runs a study on the selected scenario. Cancelling keeps the rows so far, unless a finished study is there already. */
    public void study(String title, BiFunction<Scenario, StudyContext, Study> study) {
        Workbench workbench = services.workbench();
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
        services.background()
                .start(
                        title,
                        context -> {
                            Study finished = study.apply(basis, context);
                            // Stored while the job still runs, or the earlier study would show again for a moment.
                            context.watcher().found(finished);
                            return finished;
                        },
                        workbench::store,
                        finished -> {});
    }

    public void cancel() {
        Workbench workbench = services.workbench();
        boolean keptEarlier = workbench
                .runningStudy()
                .get()
                .filter(soFar -> !workbench.project().get().studies().contains(soFar))
                .isPresent();
        services.background().cancel();
        workbench.status().set(keptEarlier ? "Cancelled. The earlier study is kept." : "Cancelled.");
    }
}
