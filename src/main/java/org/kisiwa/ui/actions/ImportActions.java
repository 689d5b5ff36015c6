package org.kisiwa.ui.actions;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kisiwa.importing.PlainCsv;
import org.kisiwa.model.Quantity;
import org.kisiwa.model.SiteData;
import org.kisiwa.model.Source;
import org.kisiwa.ui.controls.Desk;
import org.kisiwa.ui.controls.FilePicker;
import org.kisiwa.ui.state.PageId;

/** Brings weather and load files into the selected scenario. */
public record ImportActions(Desk desk) {
    public void weather() {
        choose(
                "Import weather",
                Arrays.stream(Quantity.values())
                        .filter(quantity -> quantity != Quantity.LOAD)
                        .toList());
    }

    public void load() {
        choose("Import load", List.of(Quantity.LOAD));
    }

    /** A file of either kind. */
    public void any(Path file) {
        read("Import", file, List.of(Quantity.values()));
    }

    private void choose(String title, List<Quantity> wanted) {
        desk.picker().open(title, FilePicker.Type.ANY).ifPresent(file -> read(title, file, wanted));
    }

    private void read(String title, Path file, List<Quantity> wanted) {
        desk.background().file(() -> PlainCsv.read(file, wanted), sources -> {
            desk.workbench().go(sources.containsKey(Quantity.LOAD) ? PageId.LOAD : PageId.CLIMATE);
            desk.workbench().edit(title, scenario -> {
                Map<Quantity, Source> all = new HashMap<>(scenario.data().sources());
                all.putAll(sources);
                return scenario.withData(new SiteData(all));
            });
        });
    }
}
