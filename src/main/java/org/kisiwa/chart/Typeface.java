package org.kisiwa.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.text.StyleContext;

/** Roboto, which travels with the program so that text fits and looks alike on every system. */
public enum Typeface {
    REGULAR("Regular"),
    BOLD("Bold");

    private static final Map<Typeface, Font> LOADED = new ConcurrentHashMap<>();

    private final String style;

    Typeface(String style) {
        this.style = style;
    }

    /** The TrueType file. */
    public InputStream open() {
        return Objects.requireNonNull(
                Typeface.class.getResourceAsStream("/com/formdev/flatlaf/fonts/roboto/Roboto-" + style + ".ttf"));
    }

    /** The font alone, with no other to fall back on. */
    public Font bare() {
        return LOADED.computeIfAbsent(this, Typeface::load);
    }

    /** With the system's fonts behind it, for letters and currency signs that it lacks. Only Swing's lookup adds those. */
    public Font at(float size) {
        return StyleContext.getDefaultStyleContext()
                .getFont(bare().getFamily(Locale.ROOT), this == BOLD ? Font.BOLD : Font.PLAIN, 1)
                .deriveFont(size);
    }

    private Font load() {
        try (InputStream in = open()) {
            Font font = Font.createFont(Font.TRUETYPE_FONT, in);
            GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(font);
            return font;
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("cannot load the bundled font", e);
        }
    }
}
