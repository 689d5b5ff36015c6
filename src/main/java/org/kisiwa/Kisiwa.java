package org.kisiwa;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.kisiwa.cli.KisiwaCommand;
import org.kisiwa.ui.Startup;

/** The program's entry. It is no JavaFX application itself, so commands never load JavaFX. */
public final class Kisiwa {
    private Kisiwa() {}

    public static void main(String[] args) {
        System.exit(KisiwaCommand.run(args, utf8(System.out), utf8(System.err), Startup::open));
    }

    private static PrintWriter utf8(PrintStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }
}
