package org.kisiwa.ui.load;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.data.Customers;
import org.kisiwa.data.Customers.Appliance;
import org.kisiwa.text.Names;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The editable list of one kind of customer's appliances. */
final class ApplianceGrid extends VBox {
    static final Appliance NEW = new Appliance(Names.stored("loadPage.appliance.name"), 1, 100, 8, 18, 4, true);

    private static final List<String> NUMBERS = List.of(
            Words.say("loadPage.appliance.number"),
            Words.say("loadPage.appliance.watts"),
            Words.say("loadPage.appliance.from"),
            Words.say("loadPage.appliance.to"),
            Words.say("loadPage.appliance.hours"));
    private static final double NUMBER_WIDTH = 72;

    private final Consumer<UnaryOperator<Customers>> onChange;
    private final VBox rows = new VBox(3);
    private final List<Consumer<Appliance>> displays = new ArrayList<>();
    private List<Appliance> appliances = List.of();

    ApplianceGrid(Consumer<UnaryOperator<Customers>> onChange) {
        super(4);
        this.onChange = onChange;
        HBox heading = line(Widgets.grow(Widgets.label(Words.say("loadPage.appliance.name"), "grid-heading")));
        Stream.concat(NUMBERS.stream(), Stream.of(Words.say("loadPage.appliance.weekends")))
                .forEach(name -> heading.getChildren().add(fixed(Widgets.label(name, "grid-heading"))));
        Button add = Widgets.compactButton(
                Words.say("loadPage.appliance.add"), Feather.PLUS, () -> edit(list -> list.add(NEW)));
        getChildren().addAll(heading, rows, add);
    }

    void display(Customers customers) {
        if (customers.appliances().size() != appliances.size()) {
            displays.clear();
            rows.getChildren().setAll(Widgets.numbered(customers.appliances().size(), this::row));
        }
        appliances = customers.appliances();
        IntStream.range(0, appliances.size())
                .forEach(index -> displays.get(index).accept(appliances.get(index)));
    }

    private static double[] numbers(Appliance a) {
        return new double[] {a.number(), a.watts(), a.fromHour(), a.toHour(), a.hoursADay()};
    }

    private static Appliance of(String name, double[] n, boolean atWeekends) {
        return new Appliance(name, n[0], n[1], n[2], n[3], n[4], atWeekends);
    }

    private Node row(int index) {
        ValueField name = field(index, (text, old) -> of(text.strip(), numbers(old), old.atWeekends()));
        name.setAlignment(Pos.CENTER_LEFT);
        List<ValueField> fields = Widgets.numbered(NUMBERS.size(), column -> numberField(index, column));
        CheckBox weekends = new CheckBox();
        weekends.setAccessibleText(Words.say("loadPage.appliance.atWeekends"));
        weekends.setOnAction(event -> edit(
                list -> list.set(index, of(list.get(index).name(), numbers(list.get(index)), weekends.isSelected()))));
        displays.add(appliance -> {
            name.display(Words.name(appliance.name()));
            IntStream.range(0, fields.size())
                    .forEach(column -> fields.get(column).display(Words.plain(numbers(appliance)[column])));
            weekends.setSelected(appliance.atWeekends());
        });
        HBox line = line(Widgets.grow(name));
        line.getChildren().addAll(fields);
        Button remove = Widgets.iconButton(
                Feather.TRASH_2, Words.say("loadPage.appliance.remove"), () -> edit(list -> list.remove(index)));
        line.getChildren().add(fixed(Widgets.row(weekends, Widgets.spacer(), remove)));
        VBox row = new VBox(line, name.errorLabel());
        fields.forEach(field -> row.getChildren().add(field.errorLabel()));
        return row;
    }

    private ValueField numberField(int index, int column) {
        ValueField field = field(index, (text, old) -> {
            double[] values = numbers(old);
            values[column] = Notation.number(text);
            // Narrowing the window takes the hours of use with it.
            values[4] = column == 4 ? values[4] : Math.min(values[4], Appliance.windowH(values[2], values[3]));
            return of(old.name(), values, old.atWeekends());
        });
        return Widgets.named("appliance-" + index + "-" + column, fixed(field));
    }

    private ValueField field(int index, BiFunction<String, Appliance, Appliance> change) {
        return new ValueField(text -> {
            if (index >= appliances.size()) {
                return () -> {};
            }
            Appliance next = change.apply(text, appliances.get(index));
            return () -> edit(list -> list.set(index, next));
        });
    }

    private void edit(Consumer<List<Appliance>> change) {
        List<Appliance> next = new ArrayList<>(appliances);
        change.accept(next);
        onChange.accept(customers -> new Customers(customers.name(), customers.count(), next));
    }

    private static HBox line(Node first) {
        HBox line = Widgets.row(4, first);
        line.setPadding(new Insets(0, 12, 0, 0));
        return line;
    }

    private static <R extends Region> R fixed(R region) {
        Widgets.fixWidth(region, NUMBER_WIDTH);
        return region;
    }
}
