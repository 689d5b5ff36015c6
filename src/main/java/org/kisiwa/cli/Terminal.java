package org.kisiwa.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command's two streams: results go to standard output, everything else to standard error. */
@Command
final class Terminal {
    private static final long PROGRESS_INTERVAL_NS = 200_000_000;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    private long lastProgressNs = System.nanoTime();

    PrintWriter out() {
        return Objects.requireNonNull(command).commandLine().getOut();
    }

    void note(String line) {
        err().println(line);
    }

    /** Rewrites one line on a terminal. Logs and pipes are spared. */
    void progress(Supplier<String> line) {
        if (System.nanoTime() - lastProgressNs > PROGRESS_INTERVAL_NS) {
            lastProgressNs = System.nanoTime();
            overwrite(line.get());
        }
    }

    void endProgress() {
        overwrite("");
    }

    private void overwrite(String line) {
        if (isInteractive()) {
            err().format(Locale.ROOT, "\r%-72s\r", line).flush();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // from Java 25 on, as in 17, there is no console without a terminal
    private static boolean isInteractive() {
        return System.console() != null;
    }

    private PrintWriter err() {
        return Objects.requireNonNull(command).commandLine().getErr();
    }
}
