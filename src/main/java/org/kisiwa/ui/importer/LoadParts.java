package org.kisiwa.ui.importer;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.layout.VBox;
import org.kisiwa.importing.ImportResult;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.option.Ambiguity;
import org.kisiwa.importing.option.ImportOption;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.importing.option.LoadChoices;
import org.kisiwa.ui.text.Words;

/** The ticks for the columns and the meters that add up to a load. */
final class LoadParts extends VBox {
    private final ObjectProperty<ImportOptions> options;
    private final TickList columns;
    private final TickList meters;

    LoadParts(ObjectProperty<ImportOptions> options) {
        super(8);
        this.options = options;
        columns = new TickList("load-columns", Words.say("importDialog.ticks.columns"), this::chooseColumns);
        meters = new TickList("load-meters", Words.of(ImportOption.METER), this::chooseMeters);
        getChildren().addAll(columns, meters);
    }

    private void chooseColumns(List<String> names) {
        options.set(options.get().withLoad(options.get().load().withColumns(names)));
    }

    /** An earlier choice in another column, such as the site, stays. */
    private void chooseMeters(List<String> labels) {
        LoadChoices load = options.get().load();
        Stream<String> others = load.meters().stream()
                .filter(label ->
                        !label.equals(LoadChoices.ALL) && !meters.names().contains(label));
        options.set(options.get()
                .withLoad(load.withMeters(Stream.concat(others, labels.stream()).toList())));
    }

    void display(ImportDialog.Attempt attempt) {
        columns.display(
                attempt.preview().map(Importer.Preview::choices).orElse(List.of()),
                attempt.preview().map(Importer.Preview::parts).orElse(List.of()),
                attempt.questionOn(ImportOption.COLUMN).isPresent());
        Optional<Ambiguity.Question> asked = attempt.questionOn(ImportOption.METER);
        List<String> labels = asked
                .map(Ambiguity.Question::answers)
                .or(() -> attempt.reading().map(ImportResult::meters))
                .orElse(meters.names())
                .stream()
                .filter(label -> !label.equals(LoadChoices.ALL))
                .toList();
        List<String> chosen = options.get().load().meters();
        boolean all = asked.isEmpty() && Collections.disjoint(chosen, labels);
        meters.display(labels, all ? labels : chosen, asked.isPresent());
    }
}
