package org.kisiwa.ui.start;

import java.util.OptionalDouble;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.Figure;
import org.kisiwa.chart.SiteCharts;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.resource.Loads;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.ModelYear;
import org.kisiwa.ui.chart.ChartPane;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.importer.ImportActions;
import org.kisiwa.ui.load.DailyEnergyField;
import org.kisiwa.ui.load.VillageDialog;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The wizard's third step: a count of customers, or one of the longer ways to a load. */
final class LoadStep extends VBox {
    private final Draft draft;
    private boolean counted;

    LoadStep(WindowServices services, Draft draft) {
        super(8);
        this.draft = draft;
        ValueField count = Widgets.named("customer-count", new ValueField(this::counting));
        ChartPane chart = new ChartPane(services);
        chart.setPrefHeight(220);
        Label basis = Widgets.named("load-basis", Widgets.paragraph("", "muted"));
        HBox ways = Widgets.row(
                Widgets.button(Words.say("start.load.build"), Feather.USERS, () -> build(services)),
                Widgets.button(
                        Words.say("start.load.import"),
                        Feather.DOWNLOAD,
                        new ImportActions(services, draft, this::keepingCount)::load));
        VBox form = new VBox(
                8,
                Form.row(Words.say("start.load.customers"), Words.say("start.load.customersHelp"), count),
                DailyEnergyField.row(draft),
                ways);
        getChildren().addAll(Widgets.sideBySide(420, form, Widgets.styled(new VBox(basis), "aside")), chart);
        Live.on(this, draft.scenario()).watch(() -> {
            Scenario now = draft.shownScenario();
            OptionalDouble customers = CustomerCount.of(now);
            count.display(customers.isPresent() ? Words.plain(customers.getAsDouble()) : "");
            basis.setText(basis(now));
            now.data().get(Quantity.LOAD).ifPresent(load -> chart.show(() -> averageDay(load)));
        });
    }

    private Runnable counting(String text) {
        if (text.isBlank() && draft.shownScenario().data().village().isEmpty()) {
            return this::forgetConnections;
        }
        int count = Notation.count(text);
        if (count < 1) {
            throw InputException.of("start.load.nobody");
        }
        draft.tried(scenario -> CustomerCount.with(scenario, count));
        return () -> {
            counted = true;
            draft.edit("", scenario -> CustomerCount.with(scenario, count));
        };
    }

    /** A record does not say how many customers it served, so a count that the user gave is kept beside it. */
    private Scenario keepingCount(Scenario scenario) {
        return counted ? scenario.with(BusinessInputs.CONNECTIONS, CustomerCount.of(scenario)) : scenario;
    }

    private void build(WindowServices services) {
        VillageDialog.show(services, draft);
        if (!draft.shownScenario().data().village().isEmpty()) {
            forgetConnections();
        }
    }

    private void forgetConnections() {
        draft.editSettings("", settings -> settings.reset(BusinessInputs.CONNECTIONS));
    }

    private static String basis(Scenario scenario) {
        OptionalDouble count = CustomerCount.of(scenario);
        if (scenario.data().village().isEmpty() || count.isEmpty()) {
            return Words.say("start.load.measured");
        }
        double monthlyKwh =
                Numbers.significant(Loads.dailyKwh(scenario) * ModelYear.DAYS / 12 / count.getAsDouble(), 2);
        if (CustomerCount.hasOwnEnergy(scenario)) {
            return Words.say("start.load.typed", monthlyKwh);
        }
        return CustomerCount.isMetered(scenario)
                ? Words.say("start.load.help", monthlyKwh, CustomerCount.region(scenario))
                : Words.say("start.load.own", monthlyKwh);
    }

    private static Figure averageDay(Source load) {
        if (load instanceof Source.Profile profile) {
            double peakKw =
                    Math.max(profile.weekdayKw().max(), profile.weekendKw().max());
            return SiteCharts.profile(profile, false, 1.1 * peakKw);
        }
        return SiteCharts.averageDay(Quantity.LOAD, ((Source.Hourly) load).values());
    }
}
