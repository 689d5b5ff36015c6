package org.kisiwa.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.FinanceInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.finance.Horizon;
import org.kisiwa.finance.LifetimeInputs;
import org.kisiwa.input.Settings;
import org.kisiwa.input.Unit;
import org.kisiwa.plant.Design;
import org.kisiwa.result.ReliabilityLimits;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.scenario.SearchInputs;
import org.kisiwa.scenario.UncertaintyInputs;
import org.kisiwa.site.DeferrableInputs;
import org.kisiwa.sizing.Optimum;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.solver.Method;
import org.kisiwa.solver.Monitor;
import org.kisiwa.text.Choice;
import org.kisiwa.text.DataTable;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/**
 * What happens to the tariff and the return if demand is half or double the plan, for a plant that is built at once and for
 * one in two stages. What is built at the start is the same whatever the demand. A second stage is sized once the demand is known.
 *
 * @param cases each plan at each {@link Level}, the plan of one stage first
 * @param lacksOneStage whether the search for a plant of one stage found none within the limits, so that the closest stands in
 */
public record DemandCases(Scenario basis, List<Case> cases, boolean lacksOneStage) {
    /** How much the same customers use. */
    public enum Level implements Choice {
        HALF(0.5),
        PLANNED(1),
        DOUBLE(2);

        private final double factor;

        Level(double factor) {
            this.factor = factor;
        }

        public double factor() {
            return factor;
        }

        /** Each level takes one search, so this tells how far the work is. */
        private int searchesBefore() {
            return List.of(values()).indexOf(this);
        }
    }

    /**
     * One plan at one level of demand.
     *
     * @param own whether the plan is the scenario's own design, and not the one that is set beside it
     * @param accounts at the one tariff that all cases share
     */
    public record Case(int stages, boolean own, Level level, Result result, Accounts accounts) {
        public Message plan() {
            return Message.of(stages == 1 ? "demand.oneStage" : "demand.twoStages");
        }
    }

    /** The scenario's own design, beside one of the other kind. Every year is simulated, unless there can be no second stage. */
    public static DemandCases run(Scenario basis, StudyContext context) {
        if (!allowsStages(basis.settings())) {
            return asBuilt(basis);
        }
        Evaluator own = new Evaluator(basis.with(LifetimeInputs.EVERY_YEAR, true)
                .with(LifetimeInputs.STAGED, Horizon.isStaged(basis.settings())));
        return Horizon.isStaged(basis.settings())
                ? besideOneStage(basis, own, context)
                : atOneTariff(basis, besideTwoStages(own, context), false);
    }

    /** The best plan of two stages for the planned demand would build nearly all at once, and so would guard against nothing. */
    private static List<Case> besideTwoStages(Evaluator own, StudyContext context) {
        Settings settings = own.scenario().settings();
        double year = Math.min(settings.get(UncertaintyInputs.SECOND_STAGE_YEAR), settings.get(FinanceInputs.YEARS));
        Evaluator staged =
                own.next(own.scenario().with(LifetimeInputs.STAGED, true).with(LifetimeInputs.STAGE_YEAR, year));
        Design first = SecondStage.halved(staged, own.design());
        List<Case> cases = new ArrayList<>(oneStage(own, true));
        for (Level level : Level.values()) {
            cases.add(caseOf(2, false, level, extended(staged, first, level, context)));
        }
        return cases;
    }

    private static DemandCases besideOneStage(Scenario basis, Evaluator own, StudyContext context) {
        Result half = extended(own, own.design(), Level.HALF, context);
        Evaluator atOnce = own.next(own.scenario().with(LifetimeInputs.STAGED, false));
        Optimum found = context.optimize(
                atOnce,
                new Sizer.Plan(Method.PSO, context.seed()),
                Level.PLANNED.searchesBefore(),
                Level.values().length);
        List<Case> cases = new ArrayList<>(oneStage(own.next(found.analysis().scenario()), false));
        cases.add(caseOf(2, true, Level.HALF, half));
        cases.add(caseOf(2, true, Level.PLANNED, own.evaluate(own.design())));
        cases.add(caseOf(2, true, Level.DOUBLE, extended(own, own.design(), Level.DOUBLE, context)));
        return atOneTariff(basis, cases, !found.isFeasible());
    }

    private static Result extended(Evaluator staged, Design first, Level level, StudyContext context) {
        Monitor monitor = progress -> context.watcher()
                .progress(
                        (level.searchesBefore() + progress.done()) / Level.values().length,
                        () -> Text.join(" · ", List.of(level, progress.describe())));
        return SecondStage.best(at(level, staged), first, context, monitor);
    }

    /** Only the scenario's own design, which must have one stage. It needs no search. */
    public static DemandCases asBuilt(Scenario basis) {
        return atOneTariff(basis, oneStage(new Evaluator(basis), true), false);
    }

    public static boolean allowsStages(Settings settings) {
        return !settings.isPublished() && settings.get(FinanceInputs.YEARS) > 1;
    }

    private static List<Case> oneStage(Evaluator plan, boolean own) {
        return Arrays.stream(Level.values())
                .map(level -> caseOf(1, own, level, at(level, plan).evaluate(plan.design())))
                .toList();
    }

    private static Evaluator at(Level level, Evaluator plan) {
        return plan.inFuture(
                plan.scenario(), plan.year().withLoad(plan.year().loadKw().times(level.factor())));
    }

    private static Case caseOf(int stages, boolean own, Level level, Result result) {
        return new Case(stages, own, level, result, result.accounts());
    }

    /** Where no tariff is given, customers pay the one that the scenario's own plan needs. */
    private static DemandCases atOneTariff(Scenario basis, List<Case> cases, boolean lacksOneStage) {
        DemandCases given = new DemandCases(basis, List.copyOf(cases), lacksOneStage);
        Case planned = given.own(Level.PLANNED);
        double needed = planned.accounts().hasTariff() ? Double.NaN : DemandFigure.TARIFF_NEEDED.of(planned);
        return Double.isNaN(needed)
                ? given
                : new DemandCases(
                        basis,
                        cases.stream()
                                .map(each -> new Case(
                                        each.stages(),
                                        each.own(),
                                        each.level(),
                                        each.result(),
                                        each.accounts().withMeanTariff(needed)))
                                .toList(),
                        lacksOneStage);
    }

    public Case own(Level level) {
        return cases.stream()
                .filter(each -> each.own() && each.level() == level)
                .findFirst()
                .orElseThrow();
    }

    /** The cases of each plan, in the order of the levels. */
    public List<List<Case>> plans() {
        return List.copyOf(cases.stream()
                .collect(Collectors.groupingBy(Case::stages, TreeMap::new, Collectors.toList()))
                .values());
    }

    /** The mean tariff at which the returns are worked out, or NaN. */
    public double tariff() {
        return own(Level.PLANNED).accounts().clientele().meanTariff();
    }

    /** A row for each case. Without {@code verdicts} it has the cost of energy, and nothing that says whether the project pays. */
    public DataTable table(boolean verdicts) {
        DataTable.Builder table = new DataTable.Builder(cases.size())
                .column(Message.of("demand.plan"), row -> cases.get(row).plan())
                .column(Message.of("demand.level"), row -> cases.get(row).level());
        for (DemandFigure figure : DemandFigure.values()) {
            if (isShown(figure, verdicts)) {
                table.column(
                        figure.unit().heading(figure, basis.settings()),
                        row -> figure.unit().scale() * figure.of(cases.get(row)));
            }
        }
        return table.build();
    }

    private boolean isShown(DemandFigure figure, boolean verdicts) {
        return switch (figure) {
            case STAGE_CAPITAL -> plans().size() > 1;
            case PROJECT_LCOE -> !verdicts;
            case MIN_DSCR -> verdicts && own(Level.PLANNED).accounts().loanDrawn() > 0;
            default -> verdicts || !figure.isVerdict();
        };
    }

    /** What it comes to for the scenario's own design. */
    public Text describe(boolean verdicts) {
        Settings settings = basis.settings();
        DemandFigure price = verdicts ? DemandFigure.TARIFF_NEEDED : DemandFigure.PROJECT_LCOE;
        Text half = price.format(own(Level.HALF));
        Text planned = price.format(own(Level.PLANNED));
        Case doubled = own(Level.DOUBLE);
        return Text.sentences(
                verdicts
                        ? Message.of("demand.halfTariff", settings.display(FundingInputs.TARGET_RETURN), planned, half)
                        : Message.of("demand.halfCost", planned, half),
                !doubled.result().isReliable()
                        ? Message.warning(
                                "demand.doubleShort", price.format(doubled), DemandFigure.UNMET.format(doubled))
                        : Message.of("demand.doubleServed", price.format(doubled)),
                doubled.result().exceedsHours() ? ReliabilityLimits.hoursWarning(doubled.result()) : Text.NONE);
    }

    /** How the cases were made, and what their figures mean. */
    public List<Message> notes(boolean verdicts) {
        List<Message> notes = new ArrayList<>();
        if (plans().size() > 1) {
            notes.addAll(notesOnStages());
        } else if (!allowsStages(basis.settings())) {
            notes.add(Message.of("demand.noStages"));
        }
        if (verdicts && !Double.isNaN(tariff())) {
            Text tariff = Unit.PER_KWH.format(tariff(), basis.settings());
            boolean given = own(Level.PLANNED).result().accounts().hasTariff();
            notes.add(Message.of(given ? "demand.tariffGiven" : "demand.tariffAssumed", tariff)
                    .followedBy(Message.of("demand.npv")));
        }
        if (DeferrableInputs.isPresent(basis.settings())) {
            notes.add(Message.of("demand.waitingLoad"));
        }
        return notes;
    }

    private List<Message> notesOnStages() {

        Result staged = plans().get(1).get(0).result();
        Message whose =
                own(Level.PLANNED).stages() == 1 ? Message.of("demand.ownAtOnce") : Message.of("demand.ownStaged");
        Message second =
                Message.of("demand.secondStage", Horizon.of(staged.settings()).stageYear());
        return List.of(whose.followedBy(
                second, Message.of("demand.everyYear").onlyIf(!basis.settings().get(LifetimeInputs.EVERY_YEAR))));
    }

    /** What would make a tariff or a return mislead. */
    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        if (!own(Level.PLANNED).accounts().hasNetworkAndStaff()) {
            warnings.add(Message.warning("demand.uncounted"));
        }
        if (lacksOneStage) {
            warnings.add(Message.warning("demand.lacksOneStage"));
        }
        if (cases.stream().anyMatch(each -> !each.result().isReliable())) {
            warnings.add(Message.warning("demand.unreliable", basis.settings().display(SearchInputs.MAX_DPSP))
                    .followedBy(ReliabilityLimits.hoursCountToo(basis.settings()), shortAsPlanned()));
        }
        weakCoverInTwoStages().ifPresent(warnings::add);
        return warnings;
    }

    /** A small first stage can raise the owners' return, and leave too little cash for the loan. */
    private Optional<Message> weakCoverInTwoStages() {
        double target = basis.settings().get(FundingInputs.TARGET_DSCR);
        return cases.stream()
                .filter(each -> each.stages() == 2
                        && each.level() == Level.PLANNED
                        && each.accounts().clientele().meanTariff() > 0)
                .filter(each -> each.accounts().statement().minDscr() < target)
                .findFirst()
                .map(each -> Message.warning(
                        "demand.weakCover", each.accounts().statement().minDscr(), target));
    }

    /** Half a plant with no generator wins on every figure of money, by leaving the village short until its second stage. */
    private Text shortAsPlanned() {
        return cases.stream()
                .filter(each -> each.stages() == 2 && !each.own() && each.level() == Level.PLANNED)
                .filter(each -> each.result().excessDpsp() > 0)
                .findFirst()
                .<Text>map(each -> Message.of("demand.shortAsPlanned", DemandFigure.UNMET.format(each)))
                .orElse(Text.NONE);
    }
}
