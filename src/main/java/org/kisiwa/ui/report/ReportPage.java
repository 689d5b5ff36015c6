package org.kisiwa.ui.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.project.Cover;
import org.kisiwa.project.Project;
import org.kisiwa.report.Csv;
import org.kisiwa.report.Report;
import org.kisiwa.report.Request;
import org.kisiwa.report.Section;
import org.kisiwa.sizing.Sizer;
import org.kisiwa.text.Language;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.ui.platform.FilePicker;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.PageId;
import org.kisiwa.ui.state.Workbench;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Card;
import org.kisiwa.ui.widget.Chooser;
import org.kisiwa.ui.widget.Live;
import org.kisiwa.ui.widget.Notation;
import org.kisiwa.ui.widget.ValueField;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Chooses what goes into the report, shows it, and writes it. */
public final class ReportPage {
    private static final String LANGUAGE_PREFERENCE = "report.language";

    private final WindowServices services;
    private final Workbench workbench;
    private final SimpleObjectProperty<Set<Section>> sections = new SimpleObjectProperty<>(Set.of(Section.values()));
    private final SimpleObjectProperty<Set<String>> beside = new SimpleObjectProperty<>(Set.of());
    private final SimpleObjectProperty<Language> language;
    private final CheckBox semicolon = new CheckBox(Words.say("reportPage.export.semicolons"));
    private final Banner outcome = Widgets.named("report-notes", new Banner(Banner.Tone.WARNING));

    private ReportPage(WindowServices services) {
        this.services = services;
        workbench = services.workbench();
        language = new SimpleObjectProperty<>(
                Language.withKey(services.prefs().text(LANGUAGE_PREFERENCE)).orElse(Words.WORDING.language()));
        semicolon.setSelected(Notation.hasDecimalComma());
    }

    public static Node create(WindowServices services) {
        return new ReportPage(services).build();
    }

    private Node build() {
        Preview preview = new Preview(services.background());
        Label pending = Widgets.note("");
        Button export = Widgets.button(Words.say("reportPage.export.button"), Feather.DOWNLOAD, this::export, "accent");
        export.setId("export-report");
        export.setMaxWidth(Double.MAX_VALUE);
        export.disableProperty().bind(services.background().busy());
        FlowPane parts = Widgets.named("sections", new FlowPane(Widgets.GAP, 6));
        Arrays.stream(Section.values())
                .forEach(section -> parts.getChildren().add(tick(Words.of(section), section, sections)));
        Node title = text(Words.say("reportPage.cover.title"), "report-title", Cover::title, Cover::withTitle);
        Node organisation = text(
                Words.say("reportPage.cover.organisation"),
                "report-organisation",
                Cover::organisation,
                Cover::withOrganisation);
        VBox side = Widgets.column(
                new Card(Words.say("reportPage.export.title"), export, pending, languages(), semicolon),
                outcome,
                new Card(Words.say("reportPage.cover.heading"), title, organisation, logo()),
                new Card(Words.say("reportPage.sections"), parts),
                scenarios());
        ScrollPane pages = Widgets.scrolling(preview);
        ScrollPane choices = Widgets.scrolling(side);
        HBox page = Widgets.sideBySide(330, choices, pages);
        page.setPadding(new Insets(Widgets.GAP));
        ObservableValue<Boolean> busy = services.background().busy();
        Live.on(page, workbench.project(), sections, beside, language, busy, workbench.page())
                .watch(() -> {
                    Request request = request();
                    pending.setText(describe(request));
                    if (!busy.getValue() && workbench.page().get() == PageId.REPORT) {
                        preview.show(request);
                    } else {
                        preview.markIfOtherThan(request);
                    }
                });
        workbench.onOpening(() -> {
            outcome.say("");
            beside.set(Set.of());
        });
        workbench.page().addListener((property, before, now) -> {
            if (now != PageId.REPORT) {
                preview.clear();
            }
        });
        return page;
    }

    private Request request() {
        Project project = workbench.project().get();
        List<String> others =
                project.scenarioNames().stream().filter(beside.get()::contains).toList();
        return new Request(project, sections.get(), others, Sizer.DEFAULT_SEED).in(language.get());
    }

    /** The report's readers need not speak the user's language. */
    private Node languages() {
        Chooser<Language> chooser =
                Widgets.named("report-language", Widgets.chooser(List.of(Language.values()), Words::of, chosen -> {
                    language.set(chosen);
                    services.prefs().put(LANGUAGE_PREFERENCE, chosen.key());
                }));
        chooser.display(language.get());
        Label caption = Widgets.hint(Words.say("language.ofReport"));
        caption.setLabelFor(chooser);
        return Widgets.row(caption, Widgets.spacer(), chooser);
    }

    private static String describe(Request request) {
        Message contents = Message.of(
                "reportPage.export.contents",
                Text.name(request.project().current().name()));
        Message studies = Message.of("reportPage.export.studies", request.studiesToRun());
        return Words.of(
                contents.followedBy(studies.onlyIf(!request.studiesToRun().isEmpty())));
    }

    private void export() {
        services.picker()
                .folder(Words.say("reportPage.export.chooseFolder"))
                .map(chosen -> Report.folderIn(chosen, workbench.project().get()))
                .filter(folder -> !Report.isIn(folder) || mayReplace(folder))
                .ifPresent(this::write);
    }

    private boolean mayReplace(Path folder) {
        String question = Words.say("reportPage.replace.question", String.valueOf(folder.getFileName()));
        return services.dialogs()
                .confirm(question, Words.say("reportPage.replace.detail"), Words.say("reportPage.replace.button"));
    }

    private void write(Path folder) {
        Request request = request();
        Csv csv = semicolon.isSelected() ? Csv.SEMICOLON : Csv.COMMA;
        outcome.say("");
        String title = Words.say("reportPage.export.job");
        services.background()
                .export(title, context -> Report.write(request, csv, folder, context), workbench::store, written -> {
                    workbench.announce(
                            Words.say("reportPage.export.done", written.files().size(), folder));
                    outcome.say(Words.of(Text.join(" ", written.notes())));
                });
    }

    private Node text(String label, String id, Function<Cover, String> value, BiFunction<Cover, String, Cover> change) {
        ValueField field = Widgets.named(id, new ValueField(text -> {
            Cover next = change.apply(cover(), text);
            return () -> setCover(next);
        }));
        field.setAlignment(Pos.CENTER_LEFT);
        Live.on(field, workbench.project()).watch(() -> field.display(value.apply(cover())));
        Label caption = Widgets.hint(label);
        caption.setLabelFor(field);
        return new VBox(2, caption, field, field.errorLabel());
    }

    private Node logo() {
        Button choose = Widgets.button(Words.say("reportPage.logo.button"), Feather.IMAGE, this::chooseLogo);
        Button remove = Widgets.button(
                Words.say("reportPage.logo.remove"), null, () -> setCover(cover().withoutLogo()), "flat");
        Live.on(remove, workbench.project())
                .watch(() -> Widgets.show(remove, !cover().logo().isEmpty()));
        return Widgets.row(choose, remove);
    }

    private void chooseLogo() {
        Consumer<Cover> takeLogo = read -> setCover(new Cover(cover().title(), cover().organisation(), read.logo()));
        services.picker()
                .open(Words.say("reportPage.logo.choose"), FilePicker.Type.ANY)
                .ifPresent(file -> services.background().file(() -> Cover.NONE.withLogo(file), takeLogo));
    }

    private Node scenarios() {
        VBox others = new VBox(6);
        Card card = new Card(Words.say("reportPage.otherScenarios"), others);
        Live.on(card, workbench.project()).watch(() -> {
            Project project = workbench.project().get();
            others.getChildren()
                    .setAll(project.scenarioNames().stream()
                            .filter(name -> !name.equals(project.current().name()))
                            .map(name -> tick(Words.name(name), name, beside))
                            .toList());
            Widgets.show(card, !others.getChildren().isEmpty());
        });
        return card;
    }

    private static <T> CheckBox tick(String label, T item, ObjectProperty<Set<T>> chosen) {
        CheckBox box = new CheckBox(label);
        box.setMnemonicParsing(false);
        box.setMinWidth(130);
        box.setSelected(chosen.get().contains(item));
        box.setOnAction(event -> chosen.set(Stream.concat(chosen.get().stream(), Stream.of(item))
                .filter(each -> box.isSelected() || !each.equals(item))
                .collect(Collectors.toUnmodifiableSet())));
        return box;
    }

    private Cover cover() {
        return workbench.project().get().cover();
    }

    private void setCover(Cover cover) {
        workbench.change(Words.say("reportPage.edit.cover"), project -> project.withCover(cover));
    }
}
