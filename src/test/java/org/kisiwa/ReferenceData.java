package org.kisiwa;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.kisiwa.data.Quantity;
import org.kisiwa.data.SiteData;
import org.kisiwa.data.Source;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.scenario.Scenario;

/** Measured years that may not be redistributed. A test that asks for them is skipped where they are absent. */
public final class ReferenceData {
    public static final String TIMBILA_STANDARD = "weather.shiftHours=3 ";
    public static final String TIMBILA_PUBLISHED =
            "conventions=published pv.derating=0.881846 wind.shearExponent=0.142857"
                    + " battery.maxPowerKw=3.68 battery.replaceBy=cycles converter.ratedKw=12.52 search.pvMax=100"
                    + " search.windMax=30 search.batteryMaxKwh=200 search.maxDpsp=1 ";

    private static final Path FOLDER = Path.of(System.getProperty("kisiwa.referenceData", "../shared/data"));

    private ReferenceData() {}

    public static Path file(String name) {
        assumeTrue(
                Files.isDirectory(FOLDER), "the reference data are absent; -Dkisiwa.referenceData names their folder");
        return FOLDER.resolve(name);
    }

    public static Scenario timbila(String assignments) {
        return site("timbila", "weather.windHeightM=1 generator.ratedKw=16 generator.baselineKw=16 " + assignments);
    }

    public static Scenario ouessant(String assignments) throws IOException {
        return site("ouessant", Files.readString(file("ouessant/settings.txt")) + " " + assignments);
    }

    private static Scenario site(String name, String assignments) {
        Map<Quantity, Source> sources =
                new HashMap<>(Importer.read(file(name + "/weather.csv"), ImportOptions.of(ImportOptions.Kind.WEATHER))
                        .sources());
        sources.putAll(Importer.read(file(name + "/load.csv"), ImportOptions.of(ImportOptions.Kind.LOAD))
                .sources());
        return new Scenario(name, Fixtures.settings(assignments), new SiteData(sources));
    }
}
