package org.kisiwa.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.scene.control.Slider;
import org.kisiwa.project.Sample;
import org.kisiwa.ui.shell.WindowRig;

/** Times a slider's move until the whole window is drawn again, with software rendering. */
final class SliderBenchmark {
    private static final int WARM_UP = 60;
    private static final int MOVES = 60;

    private SliderBenchmark() {}

    static void run(Path home) throws Exception {
        try (WindowRig rig = new WindowRig(home)) {
            rig.interact(() -> {
                rig.stage().setWidth(1366);
                rig.stage().setHeight(768);
            });
            rig.openSample(Sample.TIMBILA);
            for (String span : List.of("Week", "Month", "Year")) {
                rig.clickOn(span);
                double[] ms = IntStream.range(0, WARM_UP + MOVES)
                        .mapToDouble(move -> moveMs(rig, 120 + 2 * move))
                        .skip(WARM_UP)
                        .sorted()
                        .toArray();
                Benchmarks.print(
                        "Slider to redrawn window, %s: median %.0f ms, 90th percentile %.0f ms",
                        span, ms[MOVES / 2], ms[MOVES * 9 / 10]);
            }
        }
    }

    /** A snapshot lays the window out and renders all of it, which is more than a frame has to. */
    private static double moveMs(WindowRig rig, double modules) {
        Slider slider = WindowRig.fx(() -> rig.lookup("#pv-count-slider").queryAs(Slider.class));
        CompletableFuture<Long> drawnNs = new CompletableFuture<>();
        ChangeListener<Object> onResult = (property, before, after) -> Platform.runLater(() -> {
            slider.getScene().snapshot(null);
            drawnNs.complete(System.nanoTime());
        });
        long startNs = WindowRig.fx(() -> {
            long now = System.nanoTime();
            rig.workbench().analysis().addListener(onResult);
            slider.setValue(modules + (slider.getValue() == modules ? 1 : 0));
            return now;
        });
        double ms = (drawnNs.join() - startNs) / 1e6;
        rig.interact(() -> rig.workbench().analysis().removeListener(onResult));
        return ms;
    }
}
