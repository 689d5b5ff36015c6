package org.kisiwa.ui.shell;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Menu;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.kisiwa.text.Language;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;
import org.kisiwa.text.Wording;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.text.WindowLanguage;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Widgets;

/** Chooses the language of the window, for its next start. */
final class LanguageMenu extends Menu {
    private final WindowServices services;
    private final ToggleGroup group = new ToggleGroup();

    LanguageMenu(WindowServices services) {
        super(Words.say("language.menu"));
        this.services = services;
        setId("language");
        add(Message.of("language.ofSystem", WindowLanguage.ofSystem()), Optional.empty());
        for (Language language : Language.values()) {
            add(language, Optional.of(language));
        }
    }

    private void add(Text label, Optional<Language> choice) {
        RadioMenuItem item = new RadioMenuItem(Words.of(label));
        item.setToggleGroup(group);
        item.setSelected(choice.equals(Language.withKey(services.prefs().text(WindowLanguage.PREFERENCE))));
        item.setOnAction(event -> choose(choice));
        getItems().add(item);
    }

    private void choose(Optional<Language> choice) {
        services.prefs()
                .put(WindowLanguage.PREFERENCE, choice.map(Language::key).orElse(""));
        services.background().write(services.prefs()::save, () -> {});
        Language next = choice.orElse(WindowLanguage.ofSystem());
        if (next != Words.WORDING.language()) {
            // Whoever asks for a language may not be able to read the present one.
            Wording theirs = Words.WORDING.in(next);
            Node notice = Widgets.named("language-notice", Widgets.paragraph(theirs.say("language.nextStart")));
            VBox content = new VBox(notice);
            content.setPrefWidth(400);
            services.dialogs()
                    .dialog(theirs.say("language.title"), content, ButtonType.OK)
                    .show();
        }
    }
}
