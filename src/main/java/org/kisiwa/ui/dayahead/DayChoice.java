package org.kisiwa.ui.dayahead;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToIntFunction;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import org.kisiwa.advice.Explanation;
import org.kisiwa.dayahead.Refusal;
import org.kisiwa.equipment.Equipment;
import org.kisiwa.input.Unit;
import org.kisiwa.result.Analysis;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.study.DayPlan;
import org.kisiwa.text.Message;
import org.kisiwa.time.ModelYear;
import org.kisiwa.ui.state.Background;
import org.kisiwa.ui.state.BackgroundResult;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Fields;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The day and the generator that all the page's views use, and the year that follows from them. */
final class DayChoice extends HBox {
    private final SimpleIntegerProperty day = new SimpleIntegerProperty();
    private final SimpleObjectProperty<OptionalDouble> generatorKw = new SimpleObjectProperty<>(OptionalDouble.empty());
    private final Workbench workbench;
    private final BackgroundResult<Analysis> year;

    private final SimpleBooleanProperty asInPaper = new SimpleBooleanProperty();

    DayChoice(Workbench workbench, Background background) {
        super(6);
        setAlignment(Pos.CENTER_RIGHT);
        this.workbench = workbench;
        year = workbench.newResult(background.latest());
        ValueField generator = Widgets.named("try-generator", new ValueField(text -> {
            OptionalDouble kw = text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(Notation.number(text));
            Equipment.GENERATOR.ratedKw.check(kw);
            return () -> generatorKw.set(kw);
        }));
        generator.setUnit("kW");
        generator.setPrefWidth(90);
        Button before = Widgets.iconButton(Feather.CHEVRON_LEFT, Words.say("dayAheadPage.day.before"), () -> turn(-1));
        Button after = Widgets.iconButton(Feather.CHEVRON_RIGHT, Words.say("dayAheadPage.day.after"), () -> turn(1));
        Button worst = find(Words.say("dayAheadPage.day.worst"), analysis -> Explanation.worstStartDay(analysis, 1));
        Button typical = find(Words.say("dayAheadPage.day.typical"), DayPlan::typicalDay);
        Node trial = Fields.labelled(Words.say("dayAheadPage.tryGenerator"), generator);
        getChildren().addAll(trial, before, new DayPicker(day), after, worst, typical);
        workbench.onOpening(() -> generatorKw.set(OptionalDouble.empty()));

        Live.on(this, workbench.openings())
                .watch(() ->
                        workbench.latestAnalysis().ifPresent(first -> day.set(Explanation.worstStartDay(first, 1))));
        Live.on(this, workbench.analysis(), generatorKw).watch(() -> simulate(generator));
    }

    private void turn(int days) {
        day.set(Math.max(0, Math.min(ModelYear.DAYS - 1, day.get() + days)));
    }

    private void simulate(ValueField generator) {
        OptionalDouble kw = generatorKw.get();
        generator.display(kw.isEmpty() ? "" : Words.plain(kw.getAsDouble()));
        year.requestFor(workbench.latestAnalysis(), shown -> {
            generator.setPromptText(
                    Words.of(Unit.KW.digits(shown.result().design().first(Equipment.GENERATOR))));
            Scenario tried = kw.isEmpty() ? shown.scenario() : shown.scenario().with(Equipment.GENERATOR.ratedKw, kw);
            return () -> DayPlan.yearOf(tried);
        });
    }

    private Button find(String name, ToIntFunction<Analysis> which) {
        return Widgets.compactButton(
                name, () -> year().get().ifPresent(analysis -> day.set(which.applyAsInt(analysis))));
    }

    /** A tick for each view that plans a day. They all show one choice. */
    CheckBox paperTick() {
        CheckBox tick = new CheckBox(Words.say("dayAheadPage.asInPaper"));
        tick.setMinWidth(USE_PREF_SIZE);
        tick.selectedProperty().bindBidirectional(asInPaper);
        return tick;
    }

    DayPlan.Request request(Analysis of) {
        DayPlan.Request usual = DayPlan.Request.of(day.get());
        return asInPaper.get()
                ? usual.between(OptionalDouble.of(of.result().plant().battery().socMax()), OptionalDouble.of(0))
                : usual;
    }

    /** What the year and the request follow. */
    List<ObservableValue<?>> sources() {
        return List.of(year(), day, asInPaper);
    }

    /** Whether a year is that of the present inputs. */
    boolean isOf(Analysis other) {
        return year().get().map(Analysis::scenario).equals(Optional.of(other.scenario()));
    }

    ReadOnlyIntegerProperty day() {
        return day;
    }

    ReadOnlyObjectProperty<Optional<Analysis>> year() {
        return year.value();
    }

    /** Why there is no year, where the scenario itself is sound. */
    ReadOnlyStringProperty problem() {
        return year.problem();
    }

    /** Why the present design cannot be planned, if it cannot. */
    Optional<Message> refusal() {
        return year().get().map(Analysis::result).flatMap(Refusal::of);
    }

    /** Whether the year is behind the inputs. */
    BooleanExpression pending() {
        return year.pending().or(workbench.liveResult().pending());
    }

    BooleanExpression late() {
        return year.late().or(workbench.liveResult().late());
    }
}
