package org.kisiwa.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kisiwa.project.JsonWriter;
import org.kisiwa.study.TimeLeft;
import org.kisiwa.study.Watcher;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command's two streams: results go to standard output, everything else to standard error. */
@Command
final class Terminal {
    private static final long PROGRESS_INTERVAL_NS = 200_000_000;
    private static final double LONG_WAIT_S = 60;
    private static final double LEAST_PAUSE_S = 10;
    private static final int LINE_WIDTH = 78;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    private long lastProgressNs = System.nanoTime();
    private long announcedNs;
    private double announcedS = Double.NaN;

    PrintWriter out() {
        return Objects.requireNonNull(command).commandLine().getOut();
    }

    /** For what people read. JSON and CSV are the same in every language. */
    Wording wording() {
        return ((KisiwaCommand) Objects.requireNonNull(command).root().userObject()).wording();
    }

    void print(Text line) {
        out().println(wording().of(line));
    }

    void heading(Text title) {
        out().println();
        print(title);
    }

    /** Prints nothing for an empty list. */
    void list(Text title, List<? extends Text> lines) {
        if (!lines.isEmpty()) {
            heading(title);
            lines.forEach(line -> out().println("  - " + wording().of(line)));
        }
    }

    void warnings(List<? extends Text> lines) {
        list(Message.of("cli.warnings"), lines);
    }

    void notes(List<? extends Text> lines) {
        list(Message.of("cli.notes"), lines);
    }

    /** Prints one object, or nothing if a field fails. */
    void json(Consumer<JsonWriter> fields) {
        StringWriter text = new StringWriter();
        JsonWriter.write(text, fields);
        out().println(text);
    }

    /** A line on standard error. */
    void tell(Text line) {
        err().println(wording().of(line));
    }

    /** Shows a job's progress. A long wait is also announced in a line of its own, which reaches logs and pipes too. */
    Watcher watcher() {
        TimeLeft timeLeft = new TimeLeft(System::nanoTime);
        announcedS = Double.NaN;
        return (done, text) -> {
            OptionalDouble seconds = timeLeft.secondsAt(done);
            seconds.ifPresent(this::announce);
            progress(() -> Names.excerpt(
                    wording().say("cli.progress", Math.round(100 * done), TimeLeft.before(seconds, text.get())),
                    LINE_WIDTH));
        };
    }

    /** Speaks again when the last estimate has turned out wrong by more than a factor of two. */
    private void announce(double seconds) {
        double sinceS = (System.nanoTime() - announcedNs) / 1e9;
        double promisedS = announcedS - sinceS;
        boolean wrong = sinceS > LEAST_PAUSE_S
                && Math.abs(seconds - promisedS) > Math.max(LONG_WAIT_S, Math.min(seconds, promisedS));
        if (Double.isNaN(announcedS) ? seconds >= LONG_WAIT_S : wrong) {
            endProgress();
            tell(Message.of("cli.longWait", Amount.duration(seconds)));
            announcedS = seconds;
            announcedNs = System.nanoTime();
        }
    }

    /** Rewrites one line on a terminal. Logs and pipes are spared. */
    private void progress(Supplier<String> line) {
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
            err().format(Locale.ROOT, "\r%-" + LINE_WIDTH + "s\r", line).flush();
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
