package org.kisiwa.ui.importer;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Window;
import org.kisiwa.download.DownloadFailure;
import org.kisiwa.download.Downloader;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.input.Settings;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Text;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.platform.FilePicker;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Banner;
import org.kisiwa.ui.widget.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Downloads a place's weather, or shows how to fetch it elsewhere. It ends with a file, and changes nothing itself. */
final class DownloadDialog {
    private static final Logger LOG = Logger.getLogger(DownloadDialog.class.getName());
    private static final ButtonType DOWNLOAD = Dialogs.okButton(Words.say("downloadDialog.download"));
    private static final double WIDTH = 552;

    private final WindowServices services;
    private final Consumer<Path> onFile;
    private final DownloadForm form;
    private final Dialog<ButtonType> dialog;
    private final Button start;
    private final ProgressBar bar = Widgets.grow(new ProgressBar());
    private final Label status = Widgets.named("download-status", Widgets.hint(""));
    private final VBox progress = Widgets.named("download-progress", new VBox(4, bar, status));
    private final Banner problem = Widgets.named("download-problem", new Banner(Banner.Tone.DANGER));
    private final TextArea address = Widgets.named("download-address", new TextArea());
    private final VBox elsewhere = Widgets.named("download-elsewhere", new VBox(6));
    private final VBox content;
    private Runnable cancel = () -> {};
    private double fittedHeight;

    DownloadDialog(WindowServices services, Settings site, Consumer<Path> onFile) {
        this.services = services;
        this.onFile = onFile;
        form = new DownloadForm(site, services.prefs());
        address.setEditable(false);
        address.setWrapText(true);
        address.setPrefRowCount(4);
        Button copy = Widgets.named(
                "download-copy",
                Widgets.button(Words.say("downloadDialog.copy"), Feather.COPY, () -> Widgets.copy(address.getText())));
        Button take = Widgets.named(
                "download-take-file",
                Widgets.button(Words.say("downloadDialog.takeFile"), Feather.FOLDER, this::takeFile));
        elsewhere
                .getChildren()
                .addAll(Widgets.paragraph(Words.say("downloadDialog.elsewhere")), address, Widgets.row(copy, take));
        content = Widgets.column(form, progress, problem, elsewhere);
        Widgets.fixWidth(content, WIDTH);
        dialog = services.dialogs().dialog(Words.say("downloadDialog.title"), content, DOWNLOAD, ButtonType.CANCEL);
        start = Widgets.named("download-start", Dialogs.button(dialog, DOWNLOAD));
        Dialogs.button(dialog, ButtonType.CANCEL).setId("download-cancel");
        start.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            form.order().getValue().ifPresent(this::download);
        });
        dialog.setOnHidden(event -> cancel.run());
        form.order().addListener((property, before, after) -> reset(false));
        content.needsLayoutProperty().addListener((property, before, after) -> Platform.runLater(this::fit));
    }

    void show() {
        reset(false);
        dialog.show();
    }

    /** A dialog does not follow the height of its content by itself, nor keep its buttons on the screen as it grows. */
    private void fit() {
        if (dialog.isShowing() && Math.abs(content.prefHeight(content.getWidth()) - fittedHeight) > 1) {
            fittedHeight = content.prefHeight(content.getWidth());
            Window window = content.getScene().getWindow();
            window.sizeToScene();
            double height = window.getScene().getY()
                    + dialog.getDialogPane().prefHeight(window.getScene().getWidth());
            Screen.getScreensForRectangle(window.getX(), window.getY(), window.getWidth(), 1).stream()
                    .map(Screen::getVisualBounds)
                    .findFirst()
                    .ifPresent(screen -> window.setY(Math.max(
                            screen.getMinY(), Math.min(window.getY(), screen.getMaxY() - height - Widgets.GAP))));
        }
    }

    private void reset(boolean running) {
        form.setDisable(running);
        start.setDisable(running || form.order().getValue().isEmpty());
        Widgets.show(progress, running);
        Widgets.show(elsewhere, false);
        problem.say("");
    }

    private void download(DownloadForm.Order order) {
        form.rememberServer(services.prefs());
        services.background().write(services.prefs()::save, () -> {});
        reset(true);
        display(0, Text.NONE);
        Downloader downloader = new Downloader(services.prefs().home());
        cancel = services.background().importing(() -> attempt(downloader, order), Runnable::run);
    }

    /** Runs in the background, and returns what the window is to do next. */
    private Runnable attempt(Downloader downloader, DownloadForm.Order order) {
        try {
            Path file = downloader
                    .fetch(
                            order.request(),
                            order.server(),
                            (done, text) -> Platform.runLater(() -> display(done, text.get())))
                    .file();
            return () -> finish(file);
        } catch (InputException e) {
            LOG.log(Level.WARNING, e.getMessage(), e.getCause());
            return () -> fail(order, e);
        }
    }

    private void display(double done, Text text) {
        bar.setProgress(done > 0 ? done : ProgressBar.INDETERMINATE_PROGRESS);
        status.setText(Words.of(text));
    }

    private void fail(DownloadForm.Order order, InputException failure) {
        reset(false);
        problem.say(Words.of(failure.problem()));
        start.requestFocus();
        address.setText(order.address().toString());
        Widgets.show(elsewhere, failure instanceof DownloadFailure download && download.mayWorkElsewhere());
    }

    private void takeFile() {
        services.picker()
                .open(ImportDialog.title(ImportOptions.Kind.WEATHER), FilePicker.Type.ANY)
                .ifPresent(this::finish);
    }

    private void finish(Path file) {
        dialog.close();
        onFile.accept(file);
    }
}
