package org.kisiwa.ui.chart;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.kisiwa.chart.Figure;
import org.kisiwa.report.Csv;
import org.kisiwa.report.Png;
import org.kisiwa.text.Text;
import org.kisiwa.ui.platform.FilePicker;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Notation;

/** Takes one chart out of the window, drawing and writing in the background. */
record ChartExport(WindowServices services, String title, Text caption, Supplier<Figure> figure) {
    void savePng() {
        save(FilePicker.Type.PNG, file -> Png.write(image(), file));
    }

    void saveCsv() {
        Csv csv = Notation.csv();
        save(FilePicker.Type.CSV, file -> csv.write(figure.get().data().get(), file));
    }

    void copyPicture() {
        services.background().file(() -> SwingFXUtils.toFXImage(image(), null), image -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
            services.workbench().announce(Words.say("widget.chart.copied"));
        });
    }

    private BufferedImage image() {
        return Png.image(figure.get(), caption, Words.WORDING);
    }

    private void save(FilePicker.Type type, Consumer<Path> writer) {
        String question = Words.say("widget.chart.exportTitle", title);
        services.export(question, type, title, writer, file -> Words.say("actions.save.done", file));
    }
}
