package org.kisiwa.ui.importer;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kisiwa.chart.RiverCharts;
import org.kisiwa.chart.SiteCharts;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.importing.ImportResult;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.input.Settings;
import org.kisiwa.site.Place;
import org.kisiwa.site.WeatherPlace;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import org.kisiwa.time.ModelYear;
import org.kisiwa.ui.chart.ChartPane;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.study.WarningList;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Table;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows what is read from a file, and asks what the file leaves open. Nothing changes until Import is pressed. */
final class ImportDialog {
    private static final ButtonType IMPORT = Dialogs.okButton(Words.say("importDialog.import"));

    /** One try at the file: as much as could be made of it, and what stopped it. */
    record Attempt(
            Optional<Importer.Preview> preview, Optional<ImportResult> reading, Optional<InputException> problem) {
        static Attempt on(
                Path file, ImportOptions options, Consumer<Importer.Preview> onRows, DoubleConsumer progress) {
            Optional<Importer.Preview> preview = Optional.empty();
            try {
                preview = Optional.of(Importer.preview(file, options));
                preview.ifPresent(onRows);
                return new Attempt(preview, Optional.of(Importer.read(file, options, progress)), Optional.empty());
            } catch (InputException e) {
                return new Attempt(preview, Optional.empty(), Optional.of(e));
            }
        }

        boolean canUse(ImportOption option) {
            // Few loads need their own options, which stay out of sight until the file turns out to need them.
            return reading.map(read -> !read.idle().contains(option))
                    .orElse(!ImportOption.ofLoad().contains(option)
                            || questionOn(option).isPresent());
        }

        boolean isMonthly() {
            return preview.filter(Importer.Preview::monthly).isPresent();
        }

        Optional<Ambiguity.Question> questionOn(ImportOption option) {
            return question().filter(asked -> asked.option() == option);
        }

        Optional<Ambiguity.Question> question() {
            return problem.filter(Ambiguity.class::isInstance)
                    .map(Ambiguity.class::cast)
                    .map(Ambiguity::question);
        }

        private static Message where(ImportOption option) {
            return option == ImportOption.COLUMN || option == ImportOption.METER
                    ? Message.of("importDialog.chooseLeft")
                    : Message.of("importDialog.setOption", option);
        }

        /** What stopped it, without the name of the file, which the dialog shows already. */
        Text obstacle() {
            return question()
                    .<Text>map(asked -> asked.text().followedBy(where(asked.option())))
                    .or(() -> problem.map(refusal ->
                            refusal.getCause() instanceof InputException inFile ? inFile.problem() : refusal.problem()))
                    .orElse(Text.NONE);
        }
    }

    private final WindowServices services;
    private final Path file;
    private final SimpleObjectProperty<ImportOptions> options;
    private final Dialog<ButtonType> dialog;
    private final MappingPane mapping;
    private final Label format = Widgets.named("format", Widgets.label("", "strong"));
    private final Label summary = Widgets.named("summary", Widgets.paragraph(""));
    private final Banner problem = Widgets.named("import-problem", new Banner(Banner.Tone.DANGER));
    private final Button shift = Widgets.button("", null, this::takeShift, "compact", Styles.ACCENT);
    private final Button fillOutages = Widgets.named(
            "fill-outages", Widgets.compactButton(Words.say("importDialog.fillOutages"), this::fillOutages));
    private final ProgressBar progress = Widgets.named("import-progress", new ProgressBar());
    private final Answers answers;
    private final Table<List<String>> preview = new Table<>(4);
    private final CheckBox takePlace = new CheckBox();
    private final VBox warnings = Widgets.named("import-warnings", new VBox(6));
    private final ChartPane day;
    private final ChartPane year;
    private Optional<ImportResult> reading = Optional.empty();
    private Runnable cancelReading = () -> {};

    ImportDialog(
            WindowServices services,
            Path file,
            ImportOptions start,
            boolean siteIsPlaced,
            BiConsumer<ImportResult, Boolean> onImport) {
        this.services = services;
        this.file = file;
        options = new SimpleObjectProperty<>(start);
        mapping = new MappingPane(services.picker(), options);
        answers = new Answers(options);
        day = new ChartPane(services);
        year = new ChartPane(services);
        preview.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        takePlace.setSelected(true);
        // A file from far away is more often the wrong file than a reason to move the site.
        takePlace
                .textProperty()
                .addListener((property, before, now) -> takePlace.setSelected(!siteIsPlaced
                        || reading.filter(read -> read.isFarFrom(start.site())).isEmpty()));
        HBox charts = Widgets.columns(day, year);
        charts.setMinHeight(150);
        ScrollPane notes = Widgets.styled(Widgets.grow(Widgets.scrolling(warnings)), "plain");
        VBox result = new VBox(
                8,
                problem,
                answers,
                preview,
                summary,
                charts,
                Widgets.row(takePlace, Widgets.spacer(), shift, fillOutages),
                notes);
        HBox body = Widgets.sideBySide(460, Widgets.plainScrolling(mapping), result);
        VBox content = new VBox(10, Widgets.row(format, progress), Widgets.grow(body));
        content.setPrefSize(1100, 560);
        dialog = services.dialogs().dialog(title(start.kind()), content, IMPORT, ButtonType.CANCEL);
        dialog.setResizable(true);
        // Enter in a field settles that field, and must not import a year that has not been looked at.
        Dialogs.button(dialog, IMPORT).setDefaultButton(false);
        Dialogs.button(dialog, IMPORT).getStyleClass().add(Styles.ACCENT);
        dialog.setOnHidden(event -> {
            cancelReading.run();
            reading.filter(read -> IMPORT.equals(dialog.getResult()))
                    .ifPresent(read -> onImport.accept(read, takePlace.isSelected()));
        });
        options.addListener((property, before, after) -> read());
    }

    static String title(ImportOptions.Kind kind) {
        return switch (kind) {
            case WEATHER -> Words.say("importDialog.title.weather");
            case LOAD -> Words.say("importDialog.title.load");
            case FLOW -> Words.say("importDialog.title.flow");
        };
    }

    void show() {
        display(new Attempt(Optional.empty(), Optional.empty(), Optional.empty()));
        read();
        dialog.show();
    }

    private void read() {
        ImportOptions asked = options.get();
        reading = Optional.empty();
        Dialogs.button(dialog, IMPORT).setDisable(true);
        format.setText(Words.say("importDialog.reading", String.valueOf(file.getFileName())));
        cancelReading.run();
        progress.setProgress(ProgressBar.INDETERMINATE_PROGRESS);
        progress.setVisible(true);
        DoubleConsumer onProgress = progressOf(asked);
        // A large file shows its first rows while the rest is read.
        Consumer<Importer.Preview> onRows =
                found -> whileAsked(asked, () -> preview.display(columnsOf(found), found.rows()));
        cancelReading =
                services.background().importing(() -> Attempt.on(file, asked, onRows, onProgress), this::display);
    }

    /** Passes on whole percents, since the reader reports many thousands of times. */
    private DoubleConsumer progressOf(ImportOptions asked) {
        AtomicInteger shown = new AtomicInteger();
        return share -> {
            int percent = (int) (100 * share);
            if (shown.getAndSet(percent) != percent) {
                whileAsked(asked, () -> progress.setProgress(share));
            }
        };
    }

    /** From the reader's thread, unless the options have changed since. */
    private void whileAsked(ImportOptions asked, Runnable update) {
        Platform.runLater(() -> {
            if (asked.equals(options.get())) {
                update.run();
            }
        });
    }

    private void fillOutages() {
        options.set(options.get().with(ImportOption.OUTAGES, "fill"));
    }

    private void takeShift() {
        double earlier =
                options.get().get(ImportOption.SHIFT).map(Numbers::parse).orElse(0.0);
        reading.ifPresent(read ->
                options.set(options.get().with(ImportOption.SHIFT, Numbers.plain(earlier + read.suggestedShiftH()))));
    }

    private void display(Attempt attempt) {
        reading = attempt.reading();
        Dialogs.button(dialog, IMPORT).setDisable(reading.isEmpty());
        String name = String.valueOf(file.getFileName());
        format.setText(attempt.preview()
                .map(found -> Words.say("importDialog.format", name, found.format()))
                .orElse(name));
        progress.setVisible(false);
        progress.setProgress(0);
        problem.setTone(attempt.question().isPresent() ? Banner.Tone.INFO : Banner.Tone.DANGER);
        problem.say(Words.of(attempt.obstacle()));
        answers.display(attempt);
        Widgets.show(
                fillOutages,
                reading.isPresent()
                        && attempt.canUse(ImportOption.OUTAGES)
                        && !options.get().values().containsKey(ImportOption.OUTAGES));
        mapping.display(attempt);
        attempt.preview().ifPresent(found -> preview.display(columnsOf(found), found.rows()));
        summary.setText(reading.map(ImportDialog::summarise).orElse(""));
        List<Message> notes = reading.map(ImportResult::warnings).orElse(List.of());
        warnings.getChildren()
                .setAll(notes.stream()
                        .sorted(Comparator.comparing(Message::severity).reversed())
                        .map(ImportDialog::line)
                        .toList());
        int shiftH = reading.map(ImportResult::suggestedShiftH).orElse(0);
        shift.setText(Words.say("importDialog.shift", new Amount("%+d".formatted(shiftH), "")));
        Widgets.show(shift, shiftH != 0);
        Optional<String> place = reading.flatMap(this::placeOffer);
        Widgets.show(takePlace, place.isPresent());
        place.ifPresent(takePlace::setText);
        day.showNothing("");
        year.showNothing("");
        reading.ifPresent(read -> read.mappings().stream()
                .map(ImportResult.Mapping::quantity)
                .findFirst()
                .ifPresent(quantity -> chart(read, quantity)));
    }

    /** What was only understood is no warning. */
    private static Node line(Message note) {
        if (note.severity() != Message.Severity.INFO) {
            return WarningList.line(note);
        }
        HBox line = new HBox(8, new FontIcon(Feather.INFO), Widgets.paragraph(Words.of(note), "small"));
        line.setMinHeight(Region.USE_PREF_SIZE);
        return line;
    }

    /** Under each name stands what the column is read as. Of a very wide table, those that are read come first. */
    private static List<Table.Column<List<String>>> columnsOf(Importer.Preview found) {
        return IntStream.range(0, found.columns().size())
                .boxed()
                .sorted(Comparator.comparing(
                        column -> found.columns().size() > 6 && !found.uses().containsKey(column)))
                .limit(40)
                .map(column -> columnOf(found, column))
                .toList();
    }

    private static Table.Column<List<String>> columnOf(Importer.Preview found, int column) {
        String name = found.columns().get(column);
        Optional<String> use =
                Optional.ofNullable(found.uses().get(column)).map(text -> Words.say("importDialog.readAs", text));
        String under = use.orElse(Words.say("importDialog.notRead"));
        int letters = Math.max(
                Math.max(name.length(), under.length()),
                found.rows().get(0).get(column).length());
        return Table.Column.<List<String>>text(
                        found.monthly() ? name : name + "\n" + under,
                        Math.min(2.6, 0.55 + 0.085 * letters),
                        row -> row.get(column))
                .styled(row -> use.isPresent() || found.monthly() ? "" : "muted");
    }

    /** Empty if the file does not say where it is from. */
    private Optional<String> placeOffer(ImportResult read) {
        Settings site = options.get().site();
        return read.place()
                .map(place -> read.isFarFrom(site)
                        ? Words.say(
                                "importDialog.takeFarPlace",
                                Place.describe(place),
                                WeatherPlace.km(place, Place.coordinatesIn(site).orElseThrow()))
                        : Words.say("importDialog.takePlace", Place.describe(place)));
    }

    private void chart(ImportResult read, Quantity quantity) {
        if (read.sources().get(quantity) instanceof Source.Monthly monthly) {
            day.show(() -> SiteCharts.monthlyMeans(quantity, monthly.means()));
            year.showNothing(Words.say("importDialog.monthly"));
        }
        read.hours(quantity).ifPresent(hours -> {
            if (quantity == Quantity.RIVER_FLOW) {
                day.show(() -> RiverCharts.byDay(hours));
                year.show(() -> RiverCharts.duration(hours));
                return;
            }
            day.show(() -> SiteCharts.averageDay(quantity, hours));
            year.show(() -> SiteCharts.heatMap(quantity, hours));
        });
    }

    private static String summarise(ImportResult read) {
        return read.sources().keySet().stream()
                .map(quantity -> summarise(read, quantity))
                .collect(Collectors.joining("  ·  "));
    }

    private static String summarise(ImportResult read, Quantity quantity) {
        double mean = read.mean(quantity);
        return switch (quantity) {
            case LOAD -> {
                double peak = read.hours(quantity).orElseThrow().max();
                yield Words.say("importDialog.summary.load", quantity, 24 * mean, peak);
            }
            case GHI, PLANE_IRRADIANCE ->
                Words.say("importDialog.summary.sun", quantity, mean * ModelYear.HOURS / 1000);
            case PV_YIELD, WIND_YIELD -> Words.say("importDialog.summary.yield", quantity, mean * ModelYear.HOURS);
            case RIVER_FLOW ->
                RiverCharts.summary(read.hours(quantity).orElseThrow()).in(Wording.LABELS);
            case TEMPERATURE, WIND_SPEED -> Words.say("importDialog.summary.mean", quantity, mean, quantity.unit());
        };
    }
}
