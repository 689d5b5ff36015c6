package org.kisiwa.ui.importer;

import static org.kisiwa.ui.text.Words.say;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.ImportResult;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.cell.RiverNames;
import org.kisiwa.importing.cell.Units;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.site.SiteInputs;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Numbers;
import org.kisiwa.ui.form.Form;
import org.kisiwa.ui.platform.FilePicker;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Chooser;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The controls that settle a file: a column and unit for each quantity, and the options for its times. */
final class MappingPane extends VBox {
    /** An entry of a list. The automatic one has no value. */
    private record Item(Optional<String> value, String label) {}

    private final ObjectProperty<ImportOptions> options;
    private final List<Consumer<ImportDialog.Attempt>> displays = new ArrayList<>();

    MappingPane(FilePicker picker, ObjectProperty<ImportOptions> options) {
        super(5);
        this.options = options;
        setPadding(new Insets(0, 12, 0, 0));
        boolean weather = options.get().kind() == ImportOptions.Kind.WEATHER;
        getChildren().add(Widgets.label(say("importDialog.columns"), "strong"));
        options.get().kind().quantities().forEach(quantity -> getChildren().add(quantityRow(quantity)));
        if (options.get().kind() == ImportOptions.Kind.LOAD) {
            LoadParts parts = new LoadParts(options);
            displays.add(parts::display);
            getChildren().add(parts);
            Stream.of(ImportOption.READINGS, ImportOption.BLANKS, ImportOption.SHAPE, ImportOption.OUTAGES)
                    .forEach(option -> getChildren().add(optionRow(option)));
        }
        Label times = Widgets.label(say("importDialog.times"), "strong");
        times.setPadding(new Insets(6, 0, 0, 0));
        getChildren().add(times);
        for (ImportOption option : EnumSet.range(ImportOption.SHEET, ImportOption.WIND_MEAN)) {
            if (weather || option != ImportOption.WIND_MEAN) {
                getChildren().add(optionRow(option));
            }
        }
        if (weather) {
            getChildren().add(neighboursRow(picker));
        }
    }

    private Node neighboursRow(FilePicker picker) {
        Button neighbour = Widgets.compactButton("", () -> addNeighbour(picker));
        neighbour.setMinWidth(148);
        Button forget =
                Widgets.iconButton(Feather.X, say("importDialog.neighbours.forget"), () -> setNeighbours(List.of()));
        HBox row = Widgets.row(new Label(say("importDialog.neighbours.label")), Widgets.spacer(), forget, neighbour);
        displays.add(attempt -> {
            int added = options.get().neighbours().size();
            neighbour.setText(
                    added == 0 ? say("importDialog.neighbours.add") : say("importDialog.neighbours.addMore", added));
            forget.setVisible(added > 0);
            Widgets.show(row, attempt.canUse(ImportOption.WIND_MEAN));
        });
        return row;
    }

    private void addNeighbour(FilePicker picker) {
        picker.open(say("importDialog.neighbours.pick"), FilePicker.Type.ANY).ifPresent(file -> {
            List<Path> files = new ArrayList<>(options.get().neighbours());
            files.add(file);
            setNeighbours(List.copyOf(files));
        });
    }

    private void setNeighbours(List<Path> files) {
        options.set(options.get().withNeighbours(files));
    }

    void display(ImportDialog.Attempt attempt) {
        displays.forEach(display -> display.accept(attempt));
    }

    private Node quantityRow(Quantity quantity) {
        Chooser<Item> column = chooser(name -> options.get().withColumn(quantity, name));
        Chooser<Item> unit = chooser(symbol -> options.get().withUnit(quantity, symbol));
        column.setId("column-" + quantity.key());
        unit.setId("unit-" + quantity.key());
        column.setPrefWidth(186);
        unit.setPrefWidth(quantity == Quantity.LOAD ? 148 : 114);
        displays.add(attempt -> {
            Optional<ImportResult.Mapping> read = attempt.reading().stream()
                    .flatMap(reading -> reading.mappings().stream())
                    .filter(mapping -> mapping.quantity() == quantity)
                    .findFirst();
            displayColumn(column, quantity, attempt, read);
            String symbol = options.get().units().get(quantity);
            String found = automaticLabel(read.map(ImportResult.Mapping::unit), symbol);
            offer(unit, UnaryOperator.identity(), found, Units.symbols(quantity), symbol);
            Widgets.markWrong(column, attempt.questionOn(ImportOption.COLUMN).isPresent());
            Optional<List<String>> answers = attempt.question().map(Ambiguity.Question::answers);
            Widgets.markWrong(unit, answers.equals(Optional.of(Units.symbols(quantity))));
        });
        // A load's columns are ticked in a list of their own.
        HBox row = quantity == Quantity.LOAD
                ? Widgets.row(4, new Label(Words.of(ImportOption.UNIT)), Widgets.spacer(), unit)
                : Widgets.row(4, new Label(Words.of(quantity)), Widgets.spacer(), column, unit);
        displays.add(attempt -> Widgets.show(row, isOffered(quantity, attempt)));
        return row;
    }

    /** Few weather files hold a river, so its row is shown only where a column could be one. */
    private boolean isOffered(Quantity quantity, ImportDialog.Attempt attempt) {
        if (quantity == Quantity.RIVER_FLOW && options.get().kind() == ImportOptions.Kind.WEATHER) {
            return attempt.preview()
                            .filter(found -> found.taken().containsKey(quantity)
                                    || found.columns().stream().anyMatch(RiverNames::suggests))
                            .isPresent()
                    || options.get().columns().containsKey(quantity);
        }
        return !attempt.isMonthly() || Quantity.MONTHLY.contains(quantity);
    }

    private void displayColumn(
            Chooser<Item> chooser,
            Quantity quantity,
            ImportDialog.Attempt attempt,
            Optional<ImportResult.Mapping> read) {
        Optional<String> found = attempt.reading().isPresent()
                ? read.map(ImportResult.Mapping::column)
                : attempt.preview().map(preview -> preview.taken().get(quantity));
        List<String> columns = new ArrayList<>(List.of(ImportOptions.NO_COLUMN));
        attempt.preview().ifPresent(preview -> columns.addAll(preview.choices()));
        UnaryOperator<String> label =
                name -> name.equals(ImportOptions.NO_COLUMN) ? say("importDialog.noColumn") : name;
        String chosen = options.get().columns().get(quantity);
        offer(chooser, label, automaticLabel(found, chosen), columns, chosen);
    }

    private Chooser<Item> chooser(Function<Optional<String>, ImportOptions> change) {
        return Widgets.chooser(List.of(), Item::label, item -> options.set(change.apply(item.value())));
    }

    /** The automatic choice shows as what it came to, if that was {@code found}. */
    private static String automaticLabel(Optional<String> found, @Nullable String chosen) {
        return found.filter(any -> chosen == null).orElse("–");
    }

    private static void offer(
            Chooser<Item> chooser,
            UnaryOperator<String> label,
            String automatic,
            List<String> choices,
            @Nullable String chosen) {
        Item auto = new Item(Optional.empty(), automatic);
        Function<String, Item> item = choice -> new Item(Optional.of(choice), label.apply(choice));
        List<Item> items =
                Stream.concat(Stream.of(auto), choices.stream().map(item)).toList();
        chooser.display(items, chosen == null ? auto : item.apply(chosen));
    }

    private Node optionRow(ImportOption option) {
        boolean listed = !option.words().isEmpty() || option == ImportOption.SHEET || option == ImportOption.YEAR;
        Control control = listed ? list(option) : field(option);
        control.setId("option-" + option.key());
        VBox row = Form.row(Words.of(option), say("importDialog.optionHelp"), control);
        displays.add(attempt -> {
            Widgets.markWrong(control, attempt.questionOn(option).isPresent());
            boolean applies = attempt.canUse(option)
                    && (!listed || choices(option, attempt).size() > 1);
            Widgets.show(row, applies || options.get().values().containsKey(option));
        });
        return row;
    }

    private Control list(ImportOption option) {
        Chooser<Item> chooser = chooser(value -> options.get().with(option, value.orElse("")));
        UnaryOperator<String> label = word -> option.words().contains(word) ? labelOf(word) : word;
        displays.add(attempt -> {
            String chosen = options.get().values().get(option);
            offer(chooser, label, say("importDialog.automatic"), choices(option, attempt), chosen);
        });
        return chooser;
    }

    /** The label of one of an option's {@link ImportOption#words}. */
    static String labelOf(String key) {
        return switch (key) {
            case "dmy" -> say("importDialog.word.dmy");
            case "mdy" -> say("importDialog.word.mdy");
            case "ymd" -> say("importDialog.word.ymd");
            case "point" -> say("importDialog.word.point");
            case "comma" -> say("importDialog.word.comma");
            case "start" -> say("importDialog.word.start");
            case "middle" -> say("importDialog.word.middle");
            case "register" -> say("importDialog.word.register");
            case "steps" -> say("importDialog.word.steps");
            case "zero" -> say("importDialog.word.zero");
            case "fill" -> say("importDialog.word.fill");
            case "extend" -> say("importDialog.word.extend");
            case "keep" -> say("importDialog.word.keep");
            case "village" -> say("importDialog.word.village");
            case "flat" -> say("importDialog.word.flat");
            case "project" -> say("importDialog.word.project");
            case "end" -> say("importDialog.word.end");
            default -> key;
        };
    }

    private static List<String> choices(ImportOption option, ImportDialog.Attempt attempt) {
        if (!option.words().isEmpty()) {
            return option.words();
        }
        List<String> sheets = attempt.preview().map(Importer.Preview::sheets).orElse(List.of());
        List<String> years = attempt.reading().stream()
                .flatMap(reading -> reading.years().stream())
                .map(Object::toString)
                .toList();
        return attempt.questionOn(option)
                .map(Ambiguity.Question::answers)
                .orElse(option == ImportOption.SHEET ? sheets : years);
    }

    private Control field(ImportOption option) {
        ValueField field = new ValueField(text -> {
            String value = text.isBlank() ? "" : Numbers.plain(Notation.number(text));
            return () -> options.set(options.get().with(option, value));
        });
        Live.on(field, options).watch(() -> field.display(options.get().values().getOrDefault(option, "")));
        displays.add(attempt -> field.setPromptText(promptOf(option, attempt)));
        return field;
    }

    /** What is expected in an empty field, or else the value that was found for it. */
    private static String promptOf(ImportOption option, ImportDialog.Attempt attempt) {
        double found = attempt.reading().map(read -> foundValue(option, read)).orElse(Double.NaN);
        String automatic = Double.isFinite(found)
                ? Words.say("importDialog.autoValue", Amount.plain(found))
                : Words.say("importDialog.auto");
        return attempt.questionOn(option)
                .map(asked -> Words.of(asked.expected()))
                .orElse(automatic);
    }

    private static double foundValue(ImportOption option, ImportResult read) {
        return switch (option) {
            case STEP -> read.stepMinutes();
            case UTC_OFFSET -> read.get(SiteInputs.UTC_OFFSET_H);
            default -> Double.NaN;
        };
    }
}
