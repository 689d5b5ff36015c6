package org.kisiwa.ui.importer;

import javafx.beans.property.ObjectProperty;
import javafx.scene.layout.FlowPane;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.option.LoadChoices;
import org.kisiwa.ui.text.Words;
import org.kisiwa.ui.widget.Widgets;

/** A button for each answer to the question that a load's file leaves open. */
final class Answers extends FlowPane {
    private final ObjectProperty<ImportOptions> options;

    Answers(ObjectProperty<ImportOptions> options) {
        super(6, 6);
        this.options = options;
        setId("import-answers");
    }

    void display(ImportDialog.Attempt attempt) {
        getChildren().clear();
        attempt.question()
                .filter(any -> options.get().kind() == ImportOptions.Kind.LOAD)
                .ifPresent(this::offer);
        Widgets.show(this, !getChildren().isEmpty());
    }

    /** Columns and meters are ticked in their lists, so only their sum has a button. */
    private void offer(Ambiguity.Question question) {
        ImportOption option = question.option();
        if (option == ImportOption.COLUMN || option == ImportOption.METER) {
            if (question.answers().contains(LoadChoices.ALL)) {
                add(Words.say("importDialog.addUp"), option, LoadChoices.ALL);
            }
        } else if (option == ImportOption.UNIT || !option.words().isEmpty()) {
            question.answers().forEach(answer -> add(MappingPane.labelOf(answer), option, answer));
        }
    }

    private void add(String label, ImportOption option, String answer) {
        getChildren()
                .add(Widgets.compactButton(
                        label, () -> options.set(options.get().with(option, answer))));
    }
}
