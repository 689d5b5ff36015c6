package org.kisiwa.ui.widget;

import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.text.Font;
import org.kisiwa.chart.Typeface;

/** The window's theme, typeface and icon. */
public final class Theme {
    private Theme() {}

    /** Call once, before any control is made. */
    public static void install() {
        for (Typeface face : Typeface.values()) {
            try (InputStream in = face.open()) {
                Font.loadFont(in, 13);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
    }

    public static String stylesheet() {
        return resource("kisiwa.css");
    }

    public static Image icon() {
        return new Image(resource("icon.png"));
    }

    public static Node logo(double size) {
        return new ImageView(new Image(resource("icon.png"), size, size, true, true));
    }

    private static String resource(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/org/kisiwa/ui/" + name), name)
                .toExternalForm();
    }
}
