package org.kisiwa.ui.importer;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.Source;
import org.kisiwa.data.WeatherRecord;
import org.kisiwa.importing.ImportResult;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.scenario.Scenario;
import org.kisiwa.site.WeatherInputs;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;
import org.kisiwa.ui.platform.FilePicker;
import org.kisiwa.ui.platform.WindowServices;
import org.kisiwa.ui.state.Editor;
import org.kisiwa.ui.state.PageId;

/**
 * Brings weather, load and river flow files into a scenario.
 *
 * @param first a change that is made with each import, before it
 */
public record ImportActions(WindowServices services, Editor editor, UnaryOperator<Scenario> first) {
    public ImportActions(WindowServices services, Editor editor) {
        this(services, editor, UnaryOperator.identity());
    }

    public void weather() {
        choose(ImportOptions.Kind.WEATHER);
    }

    /** Fetches the weather at the scenario's coordinates, and imports it as any other file. */
    public void download() {
        new DownloadDialog(services, editor.settings(), file -> open(file, ImportOptions.Kind.WEATHER, false)).show();
    }

    public void load() {
        choose(ImportOptions.Kind.LOAD);
    }

    public void flow() {
        choose(ImportOptions.Kind.FLOW);
    }

    /** A file of any kind. */
    public void any(Path file) {
        services.background().importing(() -> Importer.kindOf(file), kind -> open(file, kind));
    }

    private void choose(ImportOptions.Kind kind) {
        services.picker().open(ImportDialog.title(kind), FilePicker.Type.ANY).ifPresent(file -> open(file, kind));
    }

    private Optional<Series> presentDayKw() {
        return editor.shownScenario()
                .data()
                .get(Quantity.LOAD)
                .map(load -> load instanceof Source.Hourly hourly
                        ? hourly.values().means(ModelYear.HOURS).averageDay()
                        : ((Source.Profile) load).weekdayKw());
    }

    private void open(Path file, ImportOptions.Kind kind) {
        open(file, kind, editor.isPlaced());
    }

    /** A download is for coordinates that the user has just given, so the site does not hold on to its own. */
    private void open(Path file, ImportOptions.Kind kind, boolean siteIsPlaced) {
        ImportOptions plain = ImportOptions.of(kind).withSite(editor.settings());
        new ImportDialog(
                        services,
                        file,
                        plain.withLoad(plain.load().withPresentDay(presentDayKw())),
                        siteIsPlaced,
                        (reading, takePlace) -> {
                            if (editor.equals(services.workbench())) {
                                services.workbench().go(kind == ImportOptions.Kind.LOAD ? PageId.LOAD : PageId.CLIMATE);
                            }
                            editor.edit(
                                    ImportDialog.title(kind),
                                    scenario ->
                                            withRealYears(reading, reading.applyTo(first.apply(scenario), takePlace)));
                        })
                .show();
    }

    /** Whoever imports several years means them to be used. Only commands must keep the results of earlier releases. */
    private static Scenario withRealYears(ImportResult reading, Scenario scenario) {
        return WeatherRecord.isIn(reading.data()) ? scenario.with(WeatherInputs.REAL_YEARS, true) : scenario;
    }
}
