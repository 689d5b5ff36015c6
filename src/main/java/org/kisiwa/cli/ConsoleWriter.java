package org.kisiwa.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/** Writes to a console in its own code page, with the nearest spelling for each character that the code page lacks. */
public final class ConsoleWriter extends Writer {
    /** Each character of a key is written as the value. */
    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("–—−‑─", "-"),
            Map.entry("‘’′", "'"),
            Map.entry("“”″«»", "\""),
            Map.entry("·", "."),
            Map.entry("×", "x"),
            Map.entry("›", ">"),
            Map.entry("→", "->"),
            Map.entry("←", "<-"),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("œ", "oe"),
            Map.entry("Œ", "OE"),
            Map.entry("€", "EUR"));

    private final Writer out;
    private final CharsetEncoder codePage;

    private ConsoleWriter(OutputStream stream, Charset charset) {
        out = new OutputStreamWriter(stream, charset);
        codePage = charset.newEncoder();
    }

    /**
     * A writer for a standard stream. Only a console gets its own code page; a pipe or a file gets UTF-8.
     *
     * @param name {@code stdout} or {@code stderr}
     */
    public static PrintWriter on(OutputStream stream, String name, Properties system) {
        Charset charset = charsetOf(name, system);
        return charset.equals(StandardCharsets.UTF_8)
                ? new PrintWriter(stream, true, charset)
                : new PrintWriter(new ConsoleWriter(stream, charset), true);
    }

    /**
     * Java 17 and 18 name a stream's encoding only if it is a console. Later ones always do, and for a pipe they repeat
     * the name of the system's encoding. A Windows console with the same code page spells it otherwise: cp1252 and Cp1252.
     */
    private static Charset charsetOf(String name, Properties system) {
        String named = system.getProperty(name + ".encoding", "");
        String console = system.getProperty(
                "sun." + name + ".encoding", named.equals(system.getProperty("native.encoding")) ? "" : named);
        try {
            Charset charset = console.isEmpty() ? StandardCharsets.UTF_8 : Charset.forName(console);
            // ASCII means that no locale is set, and such a terminal nearly always shows UTF-8.
            return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        StringBuilder shown = new StringBuilder(length);
        new String(text, offset, length).codePoints().forEach(character -> shown.append(spelling(character)));
        out.write(shown.toString());
    }

    private String spelling(int character) {
        String exact = Character.toString(character);
        if (codePage.canEncode(exact)) {
            return exact;
        }
        if (character >= 'Α' && character <= 'ω' && Character.isLetter(character)) {
            // The model's symbols are Greek letters, and the last word of Unicode's name is the letter's own.
            return Character.getName(character).replaceFirst(".* ", "").toLowerCase(Locale.ROOT);
        }
        return SPELLINGS.entrySet().stream()
                .filter(entry -> entry.getKey().contains(exact))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(
                        () -> Normalizer.normalize(exact, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
