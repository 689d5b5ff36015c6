package org.kisiwa.ui.business;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.accounts.Clientele;
import org.kisiwa.finance.BusinessInputs;
import org.kisiwa.input.CustomerClass;
import org.kisiwa.input.CustomerClasses;
import org.kisiwa.input.Unit;
import org.kisiwa.result.Result;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;
import org.kisiwa.ui.form.InputControls;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The classes of customers, each with its prices and its monthly bill. An empty price is the general one. */
final class ClassesCard {
    private static final List<CustomerClass.Term> PRICES =
            List.of(CustomerClass.Term.TARIFF, CustomerClass.Term.FIXED, CustomerClass.Term.FEE);
    private static final double NUMBER_WIDTH = 72;
    private static final double CHECK_WIDTH = 42;

    private final Workbench workbench;
    private final VBox rows = Widgets.named("classes", new VBox(3));
    private final List<Row> shown = new ArrayList<>();

    private ClassesCard(Workbench workbench) {
        this.workbench = workbench;
    }

    static Card create(Workbench workbench) {
        return new ClassesCard(workbench).build();
    }

    private Card build() {
        Button add = Widgets.named(
                "add-class", Widgets.compactButton(Words.say("businessPage.classes.add"), Feather.PLUS, this::add));
        Button forget = Widgets.compactButton(
                Words.say("businessPage.classes.forget"),
                () -> edit(classes -> new CustomerClasses(
                        classes.all().stream().filter(this::isShown).toList())));
        HBox headings = Widgets.row(4);
        Label note = Widgets.note("");
        Card card = new Card(Words.say("businessPage.classes.title"), headings, rows, note).withTools(forget, add);
        Live.on(card, workbench.scenario(), workbench.analysis()).watch(() -> {
            List<Clientele.Group> groups = Clientele.of(
                            workbench.shownScenario(),
                            workbench.latestResult().map(Result::waitingShare).orElse(0.0))
                    .groups();
            display(groups);
            headings.getChildren().setAll(headings());
            boolean village = groups.get(0).origin() == Clientele.Origin.VILLAGE;
            Widgets.show(add, !village);
            Widgets.show(forget, !classes().all().stream().allMatch(this::isShown));
            boolean hidesVillage = classes().divideLoad()
                    && !workbench.shownScenario().data().village().isEmpty();
            note.setText(Words.of(Message.of(
                            village ? "businessPage.classes.ofVillage" : "businessPage.classes.ofShares")
                    .followedBy(Message.of("businessPage.classes.hideVillage").onlyIf(hidesVillage))));
        });
        return Widgets.named(InputControls.idOf(BusinessInputs.CLASSES), card);
    }

    private boolean isShown(CustomerClass given) {
        return shown.stream().anyMatch(row -> row.origin != Clientele.Origin.REST && row.name.equals(given.name()));
    }

    private CustomerClasses classes() {
        return workbench.settings().get(BusinessInputs.CLASSES);
    }

    private List<Node> headings() {
        BiFunction<Text, Unit, Node> heading = (label, unit) -> fixed(Widgets.label(
                Words.say("widget.table.headingAndUnit", label, unit.symbol(workbench.settings())),
                "grid-heading",
                "over-numbers"));
        List<Node> all = new ArrayList<>(
                List.of(Widgets.grow(Widgets.label(Words.say("business.column.class"), "grid-heading"))));
        Stream.of(CustomerClass.Term.COUNT, CustomerClass.Term.SHARE)
                .forEach(term -> all.add(heading.apply(term, term.unit())));
        all.add(heading.apply(Message.of("business.column.use"), Unit.of("kWh/month")));
        PRICES.forEach(term -> all.add(heading.apply(term, term.unit())));
        all.add(heading.apply(Message.of("business.column.bill"), CustomerClass.Term.FIXED.unit()));
        Label homes = Widgets.label(Words.of(CustomerClass.Term.HOMES), "grid-heading");
        Widgets.fixWidth(homes, CHECK_WIDTH + 28);
        all.add(homes);
        return all;
    }

    /** A row stays for as long as it can, since the focus would otherwise jump to another input and take the typing with it. */
    private void display(List<Clientele.Group> groups) {
        int kept = 0;
        while (kept < Math.min(shown.size(), groups.size())
                && shown.get(kept).origin == groups.get(kept).origin()) {
            kept++;
        }
        shown.subList(kept, shown.size()).clear();
        rows.getChildren().remove(kept, rows.getChildren().size());
        for (int index = 0; index < groups.size(); index++) {
            if (index >= kept) {
                shown.add(row(index, groups.get(index).origin()));
                rows.getChildren().add(shown.get(index).box);
            }
            shown.get(index).display(groups.get(index));
        }
    }

    private Row row(int index, Clientele.Origin origin) {
        boolean own = origin == Clientele.Origin.OWN;
        boolean priced = origin != Clientele.Origin.REST;
        Row row = new Row(index, origin);
        row.name(own);
        row.term(CustomerClass.Term.COUNT, own, Clientele.Group::count);
        row.term(CustomerClass.Term.SHARE, own, Clientele.Group::share);
        row.figure("use", group -> Words.of(Amount.of(group.monthlyKwh(fullYearKwh()))));
        row.term(CustomerClass.Term.TARIFF, priced, Clientele.Group::tariff);
        row.term(CustomerClass.Term.FIXED, priced, Clientele.Group::fixedPerMonth);
        row.term(CustomerClass.Term.FEE, priced, Clientele.Group::fee);
        row.figure("bill", group -> Words.of(Amount.of(group.monthlyBill(fullYearKwh()))))
                .getStyleClass()
                .add("strong");
        row.tools(priced, own);
        return row;
    }

    private double fullYearKwh() {
        return workbench
                .latestResult()
                .map(result -> result.accounts().fullYearKwh())
                .orElse(Double.NaN);
    }

    /** Collects the cells of one class. */
    private final class Row {
        private final int index;
        private final Clientele.Origin origin;
        private final HBox line = Widgets.row(4);
        private final VBox box = new VBox(line);
        private final List<Consumer<Clientele.Group>> cells = new ArrayList<>();

        private String name = "";

        Row(int index, Clientele.Origin origin) {
            this.index = index;
            this.origin = origin;
            line.setMinHeight(28);
        }

        void display(Clientele.Group group) {
            name = group.name();
            cells.forEach(cell -> cell.accept(group));
        }

        void name(boolean editable) {
            Control control;
            if (editable) {
                ValueField field = field("name", text -> each -> each.named(text.strip()));
                field.setAlignment(Pos.CENTER_LEFT);
                cells.add(group -> field.display(Words.name(name)));
                control = field;
            } else {
                Label label = Widgets.paragraph("", "small");
                cells.add(group -> label.setText(Words.name(name)));
                control = label;
            }
            control.setMinWidth(60);
            control.setPrefWidth(60);
            line.getChildren().add(Widgets.grow(control));
        }

        void term(CustomerClass.Term term, boolean editable, ToDoubleFunction<Clientele.Group> inEffect) {
            Function<Clientele.Group, String> digits =
                    group -> Words.of(term.unit().digits(inEffect.applyAsDouble(group)));
            if (!editable) {
                figure(term.key(), digits);
                return;
            }
            // A count or share that is cleared is none, so that the class stays.
            OptionalDouble cleared = PRICES.contains(term) ? OptionalDouble.empty() : OptionalDouble.of(0);
            ValueField field = field(
                    term.key(),
                    text -> each -> each.with(
                            term,
                            text.isBlank()
                                    ? cleared
                                    : OptionalDouble.of(InputControls.typed(text, term.range(), term.unit()))));
            cells.add(group -> field.setAccessibleText(Words.say("text.about", Text.name(name), term)));
            line.getChildren().add(fixed(field));
            cells.add(group -> {
                OptionalDouble given = classes().get(name).get(term);
                field.display(given.isEmpty() ? "" : InputControls.digits(given.getAsDouble(), term.unit()));
                field.setPromptText(digits.apply(group));
            });
        }

        Label figure(String id, Function<Clientele.Group, String> text) {
            Label label = Widgets.named("class-" + index + "-" + id, fixed(Widgets.label("", "over-numbers")));
            line.getChildren().add(label);
            cells.add(group -> label.setText(text.apply(group)));
            return label;
        }

        void tools(boolean priced, boolean removable) {
            CheckBox homes = new CheckBox();
            cells.add(group ->
                    homes.setAccessibleText(Words.say("text.about", Text.name(name), CustomerClass.Term.HOMES)));
            homes.setOnAction(event -> edit(classes -> classes.changed(
                    name, each -> each.with(CustomerClass.Term.HOMES, OptionalDouble.of(homes.isSelected() ? 1 : 0)))));
            homes.setVisible(priced);
            cells.add(group -> homes.setSelected(group.homes()));
            Button remove = Widgets.iconButton(
                    Feather.TRASH_2,
                    Words.say("businessPage.classes.remove"),
                    () -> edit(classes -> classes.changed(name, each -> new CustomerClass(each.name(), Map.of()))));
            remove.setVisible(removable);
            HBox tools = Widgets.row(0, Widgets.spacer(), homes, Widgets.spacer(), remove);
            Widgets.fixWidth(tools, CHECK_WIDTH + 28);
            line.getChildren().add(tools);
        }

        private ValueField field(String id, Function<String, UnaryOperator<CustomerClass>> read) {
            ValueField field = Widgets.named("class-" + index + "-" + id, new ValueField(text -> {
                UnaryOperator<CustomerClasses> change = classes -> classes.changed(name, read.apply(text));
                workbench.tried(changeOf(change));
                return () -> edit(change);
            }));
            box.getChildren().add(field.errorLabel());
            return field;
        }
    }

    private void add() {
        edit(classes -> {
            String name = IntStream.iterate(1, n -> n + 1)
                    .mapToObj(n -> Names.stored("businessPage.classes.newName", n))
                    .filter(each -> classes.get(each).values().isEmpty())
                    .findFirst()
                    .orElseThrow();
            return classes.changed(
                    name,
                    each -> new CustomerClass(
                            name, Map.of(CustomerClass.Term.COUNT, 0.0, CustomerClass.Term.SHARE, 0.0)));
        });
    }

    private void edit(UnaryOperator<CustomerClasses> change) {
        workbench.edit(InputControls.stepName(BusinessInputs.CLASSES), changeOf(change));
    }

    private static UnaryOperator<Scenario> changeOf(UnaryOperator<CustomerClasses> change) {
        return scenario -> scenario.with(
                BusinessInputs.CLASSES, change.apply(scenario.settings().get(BusinessInputs.CLASSES)));
    }

    private static <R extends Region> R fixed(R region) {
        Widgets.fixWidth(region, NUMBER_WIDTH);
        return region;
    }
}
