package org.kisiwa.ui.actions;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.project.Project;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.sizing.Chance;
import org.kisiwa.sizing.Enumeration;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.solver.Method;
import org.kisiwa.study.DesignPreview;
import org.kisiwa.study.Study;
import org.kisiwa.study.StudyContext;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;

/** Starts searches and studies. They work on a copy of the scenario, so editing goes on meanwhile. */
public record RunActions(Workbench workbench, Background background, Dialogs dialogs) {
    /** Which inputs to search with, when those of a previewed design differ from the scenario's. */
    private enum PreviewAnswer implements Choice {
        USE_SHOWN,
        KEEP_OWN
    }

    /** An optimum with its chance on other futures, if it was sized for a confidence. */
    private record Checked(Optimum optimum, Text chance) {
        static Checked of(Optimum optimum, StudyContext context) {
            return new Checked(
                    optimum,
                    context.chanceIfAsked(optimum.analysis().scenario())
                            .<Text>map(Chance::summary)
                            .orElse(Text.NONE));
        }
    }

    public RunActions(WindowServices services) {
        this(services.workbench(), services.background(), services.dialogs());
    }

    public void optimize() {
        optimize(Method.PSO);
    }

    /** Says how long trying every design would take, and does it if the user still wants to. */
    public void prove() {
        if (!settlePreview()) {
            return;
        }
        Scenario basis = workbench.selectedScenario();
        String title = Words.say("actions.prove.estimating");
        background.start(title, context -> Enumeration.estimate(new Evaluator(basis), context.workers()), estimate -> {
            String question = Words.of(estimate.describe());
            if (dialogs.confirm(question, Words.say("actions.prove.detail"), Words.say("actions.prove.start"))) {
                optimize(Method.EXHAUSTIVE);
            }
        });
    }

    public void optimize(Method method) {
        if (!settlePreview()) {
            return;
        }
        Scenario basis = workbench.selectedScenario();
        String title = Words.say("actions.optimize.running");
        background.start(
                title,
                context -> Checked.of(context.optimize(basis, method), context),
                checked -> apply(basis, checked.optimum(), checked.chance()));
    }

    /** Ends any preview. If it shows inputs that the scenario lacks, the user says which to search under. False if cancelled. */
    private boolean settlePreview() {

        Optional<DesignPreview> varied =
                workbench.preview().get().map(design -> design.toTake().withoutSizes());
        List<Message> departures = varied.map(design -> design.departuresFrom(workbench.selectedScenario()))
                .orElse(List.of());
        if (!departures.isEmpty()) {
            String detail = Words.say("actions.preview.detail", Text.join("\n", departures));
            Optional<PreviewAnswer> answer =
                    dialogs.choose(Words.say("actions.preview.question"), detail, List.of(PreviewAnswer.values()));
            if (answer.isEmpty()) {
                return false;
            }
            if (answer.get() == PreviewAnswer.USE_SHOWN) {
                new ScenarioActions(workbench, dialogs).use(varied.orElseThrow());
            }
        }
        workbench.endPreview();
        return true;
    }

    private void apply(Scenario basis, Optimum optimum, Text chance) {

        workbench.recordSearch(optimum);
        Project project = workbench.project().get();
        int index = project.scenarioNames().indexOf(basis.name());
        if (index < 0) {
            decline(optimum, project.current().posesSameProblem(basis), Message.of("actions.optimize.scenarioGone"));
            return;
        }
        Scenario now = project.scenarios().get(index);
        boolean isSelected = index == project.selected();
        UnaryOperator<Message> named = news -> isSelected ? news : news.about(Message.of("text.quoted", basis.name()));
        if (!optimum.isFeasible() || !now.hasSameSearchedSizes(basis)) {
            Message reason = optimum.stats().missesConfidence()
                    ? Message.of("actions.optimize.noConfidence").followedBy(chance)
                    : Message.of(optimum.isFeasible() ? "actions.optimize.sizeChanged" : "actions.optimize.infeasible");
            decline(optimum, isSelected, named.apply(reason));
            return;
        }
        Scenario sized = now.withSearched(optimum.analysis().result().design());
        workbench.change(Words.say("actions.optimize.step"), latest -> latest.withScenario(index, sized));
        Message news = now.posesSameProblem(basis)
                ? Message.of(
                                sized.equals(now) ? "actions.optimize.alreadyBest" : "actions.optimize.done",
                                Amount.fixed(optimum.stats().evaluations(), 0),
                                Amount.fixed(optimum.stats().seconds(), 1))
                        .followedBy(chance)
                : Message.of("actions.optimize.inputsChanged");
        workbench.announce(Words.of(named.apply(news)));
    }

    /** Leaves the project alone, and previews the design if it belongs to the scenario on show. A job never selects another scenario. */
    private void decline(Optimum optimum, boolean belongsHere, Message reason) {

        if (belongsHere && !optimum.isFeasible()) {
            workbench.go(PageId.DESIGN);
        }
        if (belongsHere && workbench.page().get().group() == PageId.Group.RESULTS) {
            workbench.show(DesignPreview.ofSizes(
                    Words.say(optimum.isFeasible() ? "actions.optimize.optimum" : "actions.optimize.closest"),
                    optimum.analysis().scenario().settings()));
        }
        workbench.announce(Words.of(reason));
    }

    /** Runs a study on the selected scenario. Cancelling keeps the rows so far, unless a finished study is there already. */
    public void study(String title, BiFunction<Scenario, StudyContext, Study> study) {

        boolean wasPreviewed = workbench.preview().get().isPresent();
        workbench.endPreview();
        Scenario basis = workbench.selectedScenario();
        workbench.announce(wasPreviewed ? Words.say("actions.study.notOnPreview", basis.name()) : "");
        Function<StudyContext, Study> work = context -> {
            Study finished = study.apply(basis, context);
            // Stored while the job still runs, or the earlier study would show again for a moment.
            context.watcher().found(finished);
            return finished;
        };
        background.start(title, work, workbench::store, finished -> {});
    }

    public void cancel() {

        Optional<Study> soFar = workbench.runningStudy().get();
        boolean keptEarlier =
                soFar.isPresent() && !workbench.project().get().studies().contains(soFar.get());
        background.automatic().cancel();
        background.cancel();
        workbench.announce(Words.say(keptEarlier ? "actions.study.cancelledEarlierKept" : "actions.study.cancelled"));
    }
}
