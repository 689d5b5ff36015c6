package org.kisiwa.ui.importer;

import java.nio.file.Path;
import org.kisiwa.importing.ImportOptions;
import org.kisiwa.importing.Importer;
import org.kisiwa.ui.controls.Desk;
import org.kisiwa.ui.controls.FilePicker;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.state.PageId;

/** Brings weather and load files into a scenario. */
public record ImportActions(Desk desk, Editor editor) {
    public void weather() {
        choose(ImportOptions.Kind.WEATHER);
    }

    public void load() {
        choose(ImportOptions.Kind.LOAD);
    }

    /** A file of either kind. */
    public void any(Path file) {
        desk.background().file(() -> Importer.kindOf(file), kind -> open(file, kind));
    }

    private void choose(ImportOptions.Kind kind) {
        desk.picker().open("Import " + kind.key(), FilePicker.Type.ANY).ifPresent(file -> open(file, kind));
    }

    private void open(Path file, ImportOptions.Kind kind) {
        new ImportDialog(desk, file, ImportOptions.of(kind).withSite(editor.settings()), (reading, takePlace) -> {
                    if (editor.equals(desk.workbench())) {
                        desk.workbench().go(kind == ImportOptions.Kind.LOAD ? PageId.LOAD : PageId.CLIMATE);
                    }
                    editor.edit("Import " + kind.key(), scenario -> reading.applyTo(scenario, takePlace));
                })
                .show();
    }
}
