package org.kisiwa.ui.importer;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.ImportResult;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.model.SiteInputs;
import org.kisiwa.text.Numbers;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.platform.FilePicker;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.widget.Chooser;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The controls that settle a file: a column and unit for each quantity, and the options for its times. */
final class MappingPane extends VBox {
    private static final String AUTO = "Automatic";

    private final ObjectProperty<ImportOptions> options;
    private final List<Consumer<ImportDialog.Attempt>> displays = new ArrayList<>();

    MappingPane(WindowServices services, ObjectProperty<ImportOptions> options) {
        super(5);
        this.options = options;
        setPadding(new Insets(0, 12, 0, 0));
        boolean weather = options.get().kind() == ImportOptions.Kind.WEATHER;
        getChildren().add(Widgets.label("Column and unit", "strong"));
        options.get().kind().quantities().forEach(quantity -> getChildren().add(quantityRow(quantity)));
        getChildren().add(Widgets.label("Times and gaps", "strong"));
        for (ImportOption option : EnumSet.complementOf(EnumSet.of(ImportOption.COLUMN, ImportOption.UNIT))) {
            if (weather || option != ImportOption.WIND_MEAN) {
                getChildren().add(optionRow(option));
            }
        }
        if (weather) {
            Button neighbour = Widgets.button(
                    "",
                    null,
                    () -> services.picker()
                            .open("A neighbouring station", FilePicker.Type.ANY)
                            .ifPresent(file -> options.set(options.get()
                                    .withNeighbours(Stream.concat(options.get().neighbours().stream(), Stream.of(file))
                                            .toList()))),
                    "compact");
            Button forget = Widgets.iconButton(
                    Feather.X,
                    "Use no neighbours",
                    () -> options.set(options.get().withNeighbours(List.of())));
            displays.add(attempt -> {
                neighbour.setText(
                        options.get().neighbours().isEmpty()
                                ? "Add a station…"
                                : options.get().neighbours().size() + " added, add more…");
                forget.setVisible(!options.get().neighbours().isEmpty());
            });
            neighbour.setMinWidth(148);
            HBox row = Widgets.row(new Label("Fill wind gaps from neighbours"), Widgets.spacer(), forget, neighbour);
            displays.add(attempt -> Widgets.show(row, attempt.canUse(ImportOption.WIND_MEAN)));
            getChildren().add(row);
        }
    }

    void display(ImportDialog.Attempt attempt) {
        displays.forEach(display -> display.accept(attempt));
    }

    private static Optional<String> chosen(String item) {
        return Optional.of(item).filter(text -> !text.startsWith(AUTO));
    }

    private Node quantityRow(Quantity quantity) {
        Chooser<String> column = Widgets.named(
                "column-" + quantity.key(),
                Widgets.chooser(
                        List.<String>of(),
                        MappingPane::shortened,
                        name -> options.set(options.get().withColumn(quantity, chosen(name)))));
        Chooser<String> unit = Widgets.named(
                "unit-" + quantity.key(),
                Widgets.chooser(
                        List.<String>of(),
                        MappingPane::shortened,
                        name -> options.set(options.get().withUnit(quantity, chosen(name)))));
        column.setPrefWidth(186);
        unit.setPrefWidth(114);
        displays.add(attempt -> {
            Optional<ImportResult.Mapping> read = attempt.reading().stream()
                    .flatMap(reading -> reading.mappings().stream())
                    .filter(mapping -> mapping.quantity() == quantity)
                    .findFirst();
            List<String> columns =
                    attempt.preview().map(Importer.Preview::choices).orElse(List.of());
            fill(
                    column,
                    read.map(ImportResult.Mapping::column)
                            .or(() -> attempt.preview()
                                    .filter(any -> attempt.reading().isEmpty())
                                    .map(found -> found.taken().get(quantity))),
                    Stream.concat(Stream.of(ImportOptions.NO_COLUMN), columns.stream())
                            .toList(),
                    Optional.ofNullable(options.get().columns().get(quantity)));
            fill(
                    unit,
                    read.map(ImportResult.Mapping::unit),
                    Units.symbols(quantity),
                    Optional.ofNullable(options.get().units().get(quantity)));
            mark(column, attempt, ImportOption.COLUMN);
            unit.pseudoClassStateChanged(
                    Styles.STATE_DANGER,
                    attempt.question()
                            .filter(asked -> asked.answers().equals(Units.symbols(quantity)))
                            .isPresent());
        });
        HBox row = Widgets.row(new Label(quantity.label()), Widgets.spacer(), column, unit);
        row.setSpacing(4);
        displays.add(attempt -> Widgets.show(row, !attempt.isMonthly() || Quantity.MONTHLY.contains(quantity)));
        return row;
    }

    /** The automatic choice shows as what it came to. */
    private static String shortened(String item) {
        return item.replace(AUTO + ": ", "").replace(AUTO, "–");
    }

    private static void fill(
            Chooser<String> chooser, Optional<String> found, List<String> choices, Optional<String> value) {
        String auto = AUTO
                + found.filter(any -> value.isEmpty()).map(name -> ": " + name).orElse("");
        chooser.display(Stream.concat(Stream.of(auto), choices.stream()).toList(), value.orElse(auto));
    }

    private Node optionRow(ImportOption option) {
        boolean listed = !option.words().isEmpty() || option == ImportOption.SHEET || option == ImportOption.YEAR;
        Control control = listed ? list(option) : field(option);
        control.setId("option-" + option.key());
        VBox row = Form.row(option.label(), "Leave it as it is to go by the file.", control);
        displays.add(attempt -> {
            mark(control, attempt, option);
            boolean applies = attempt.canUse(option);
            Widgets.show(
                    row,
                    (applies && (!listed || choices(option, attempt).size() > 1))
                            || options.get().values().containsKey(option));
        });
        return row;
    }

    private Control list(ImportOption option) {
        Chooser<String> chooser = Widgets.chooser(
                List.of(),
                name -> name,
                name -> options.set(options.get().with(option, chosen(name).orElse(""))));
        displays.add(attempt -> fill(
                chooser,
                Optional.empty(),
                choices(option, attempt),
                Optional.ofNullable(options.get().values().get(option))));
        return chooser;
    }

    private static List<String> choices(ImportOption option, ImportDialog.Attempt attempt) {
        if (!option.words().isEmpty()) {
            return option.words();
        }
        return attempt.question()
                .filter(asked -> asked.option() == option)
                .map(Ambiguity::answers)
                .orElseGet(() -> option == ImportOption.SHEET
                        ? attempt.preview().map(Importer.Preview::sheets).orElse(List.of())
                        : attempt.reading().stream()
                                .flatMap(reading -> reading.years().stream())
                                .map(Object::toString)
                                .toList());
    }

    private Control field(ImportOption option) {
        ValueField field = new ValueField(text -> {
            String value = text.isBlank() ? "" : Numbers.plain(Notation.number(text));
            return () -> options.set(options.get().with(option, value));
        });
        Live.watch(field, () -> field.display(options.get().values().getOrDefault(option, "")), options);
        displays.add(attempt -> field.setPromptText(attempt.question()
                .filter(asked -> asked.option() == option)
                .map(asked -> String.join(" or ", asked.answers()))
                .or(() -> attempt.reading()
                        .map(read -> option == ImportOption.STEP
                                ? read.stepMinutes()
                                : option == ImportOption.UTC_OFFSET ? read.get(SiteInputs.UTC_OFFSET_H) : Double.NaN)
                        .filter(Double::isFinite)
                        .map(value -> "auto: " + Numbers.plain(value)))
                .orElse("auto")));
        return field;
    }

    private static void mark(Control control, ImportDialog.Attempt attempt, ImportOption option) {
        control.pseudoClassStateChanged(
                Styles.STATE_DANGER,
                attempt.question().filter(asked -> asked.option() == option).isPresent());
    }
}
