package org.kisiwa.ui.business;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.accounts.Accounts;
import org.kisiwa.business.Answer;
import org.kisiwa.business.BusinessCase;
import org.kisiwa.business.BusinessFigure;
import org.kisiwa.chart.BusinessCharts;
import org.kisiwa.evaluation.Evaluator;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.finance.FundingInputs;
import org.kisiwa.input.CustomerClass;
import org.kisiwa.input.CustomerClasses;
import org.kisiwa.input.InputSection;
import org.kisiwa.input.Settings;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Inputs;
import org.kisiwa.text.Numbers;
import org.kisiwa.ui.chart.ChartCard;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Widgets;

/** What it would take to meet the targets, with a button that enters each answer. */
final class QuestionsView {
    private static final int DIGITS = 3;

    private QuestionsView() {}

    static Region create(WindowServices services) {
        Workbench workbench = services.workbench();
        VBox answers = Widgets.named("answers", new VBox(5));
        Widgets.paleWhile(workbench.liveResult().late(), answers);
        BusinessFigure.Topic.QUESTIONS
                .figures()
                .forEach(figure -> answers.getChildren().add(row(workbench, figure)));
        ChartCard mixes = ChartCard.following(
                services,
                Words.say("chart.tariffAgainstGrant"),
                280,
                (pane, analysis) -> pane.show(
                        Optional.of(BusinessCase.of(analysis))
                                .filter(business -> business.accounts().connections() > 0),
                        BusinessCharts::tariffAgainstGrant,
                        Words.say("businessPage.mixes.noConnections")));
        Card targets = new Card(
                Words.say("businessPage.targets"),
                Form.of(
                        workbench,
                        List.of(FundingInputs.TARGET_RETURN, FundingInputs.TARGET_DSCR, FundingInputs.ALLOWED_RETURN)));
        Card arrival = new Card(
                Words.of(BusinessFigure.Topic.GRID_ARRIVAL), Form.of(workbench, Inputs.in(InputSection.GRID_ARRIVAL)));
        VBox left = Widgets.named("grid-answers", new VBox(5));
        Widgets.paleWhile(workbench.liveResult().late(), left);
        BusinessFigure.Topic.GRID_ARRIVAL
                .figures()
                .forEach(figure -> left.getChildren().add(row(workbench, figure)));
        Card outcome = new Card(Words.say("businessPage.gridOutcome"), left);
        Live.on(outcome, workbench.scenario())
                .watch(() -> Widgets.show(outcome, BusinessFigure.Topic.GRID_ARRIVAL.matters(workbench.settings())));
        return Widgets.column(
                new Card(Words.of(BusinessFigure.Topic.QUESTIONS), answers),
                Widgets.grow(
                        Widgets.sideBySide(330, Widgets.column(targets, Widgets.grow(arrival)), Widgets.grow(mixes))),
                outcome);
    }

    private static Node row(Workbench workbench, BusinessFigure figure) {
        Label name = Widgets.paragraph(Words.of(figure));
        Widgets.fixWidth(name, 262);
        Label value = Widgets.named("answer-" + figure.key(), Widgets.label("", "strong"));
        value.setMinWidth(110);
        value.setAlignment(Pos.CENTER_RIGHT);
        Label remark = Widgets.grow(Widgets.note(""));
        Button use = Widgets.named(
                "use-" + figure.key(),
                Widgets.compactButton(Words.say("businessPage.use"), () -> use(workbench, figure)));
        HBox row = Widgets.row(12, name, value, remark, use);
        row.setMinHeight(Region.USE_PREF_SIZE);
        Live.on(row, workbench.analysis()).watch(() -> {
            Optional<BusinessCase> business = workbench.latestAnalysis().map(BusinessCase::of);
            Optional<Answer> answer = business.map(figure::answer);
            value.setText(business.map(found -> Words.of(figure.unit()
                            .format(answer.orElseThrow().value(), found.result().settings())))
                    .orElse(""));
            value.setMinWidth(Math.max(110, 8 * value.getText().length()));
            remark.setText(answer.map(found -> Words.of(found.remark())).orElse(""));
            use.setVisible(business.flatMap(found -> entered(figure, answer.orElseThrow(), found.accounts()))
                    .isPresent());
        });
        return row;
    }

    /** A result that is still on its way would be an answer to other terms, so the answer is worked out again. */
    private static void use(Workbench workbench, BusinessFigure figure) {
        workbench.edit(Words.of(figure), scenario -> {
            Analysis analysis = workbench
                    .latestAnalysis()
                    .filter(found -> found.scenario().equals(scenario))
                    .orElseGet(() -> new Evaluator(scenario).analyse());
            BusinessCase business = BusinessCase.of(analysis);
            return entered(figure, figure.answer(business), business.accounts())
                    .map(accounts -> scenario.withSettings(accounts.settings()))
                    .orElse(scenario);
        });
    }

    /** The terms with an answer in them, rounded to the side that still meets the target. Empty for one that is no input. */
    private static Optional<Accounts> entered(BusinessFigure figure, Answer answer, Accounts accounts) {
        return Optional.of(answer).filter(Answer::exists).flatMap(found -> switch (figure) {
            case TARIFF_FOR_RETURN -> Optional.of(withRoundTariffs(accounts.withMeanTariff(found.value())));
            case GRANT_FOR_RETURN ->
                Optional.of(
                        accounts.with(BusinessInputs.GRANT_PER_CONNECTION, rounded(found.value(), RoundingMode.UP)));
            case LARGEST_LOAN ->
                Optional.of(accounts.with(
                        FundingInputs.LOAN_SHARE, rounded(found.value() / accounts.investment(), RoundingMode.DOWN)));
            default -> Optional.empty();
        });
    }

    /** Each tariff is rounded on its own, since customers are quoted these and not the mean. */
    private static Accounts withRoundTariffs(Accounts exact) {
        Settings settings = exact.settings();
        CustomerClasses classes = settings.get(BusinessInputs.CLASSES)
                .map(each -> each.with(CustomerClass.Term.TARIFF, roundedUp(each.get(CustomerClass.Term.TARIFF))));
        return exact.under(settings.with(BusinessInputs.CLASSES, classes)
                .with(BusinessInputs.TARIFF_PER_KWH, roundedUp(settings.get(BusinessInputs.TARIFF_PER_KWH))));
    }

    private static OptionalDouble roundedUp(OptionalDouble price) {
        return price.stream().map(value -> rounded(value, RoundingMode.UP)).findFirst();
    }

    private static double rounded(double value, RoundingMode mode) {
        return BigDecimal.valueOf(Numbers.significant(value, 10))
                .round(new MathContext(DIGITS, mode))
                .doubleValue();
    }
}
