package org.kisiwa.ui.shell;

import javafx.scene.control.ButtonType;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kisiwa.project.Version;
import org.kisiwa.ui.platform.Dialogs;
import org.kisiwa.ui.widget.Theme;
import org.kisiwa.ui.widget.Widgets;

/** The About box. */
final class About {
    private About() {}

    static void show(Dialogs dialogs) {
        VBox text = new VBox(
                8,
                Widgets.label("Kisiwa " + Version.number(), "dialog-heading"),
                Widgets.paragraph(
                        "A workbench for designing off-grid hybrid microgrids. Kisiwa is Swahili for island."),
                Widgets.paragraph(
                        "The model follows V. J. Nair, arXiv:2604.06371, with its equations corrected where they are wrong as printed.",
                        "muted"),
                Widgets.paragraph(
                        "Free software under the MIT licence, without warranty: check a design before you build it. Built on OpenJFX, ControlsFX, AtlantaFX, JFreeChart, Commons Math, Jackson and picocli.",
                        "muted"));
        text.setPrefWidth(400);
        dialogs.dialog("About Kisiwa", new HBox(16, Theme.logo(64), text), ButtonType.CLOSE)
                .show();
    }
}
