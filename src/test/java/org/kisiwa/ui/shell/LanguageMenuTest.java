package org.kisiwa.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;
import org.kisiwa.ui.state.Prefs;
import org.kisiwa.ui.text.WindowLanguage;

class LanguageMenuTest extends WindowTest {
    @Test
    void theChoiceIsKeptAndConfirmedInItsOwnLanguage() throws Exception {
        WindowRig.fx(() -> {
            new LanguageMenu(rig.services())
                    .getItems().stream()
                            .filter(item -> item.getText().equals("Français"))
                            .forEach(MenuItem::fire);
            return true;
        });
        rig.untilShown("#language-notice");
        assertThat(rig.text("#language-notice")).contains("en français", "prochain démarrage");
        rig.until(() -> new Prefs(rig.services().prefs().home())
                .text(WindowLanguage.PREFERENCE)
                .equals("fr"));
    }
}
