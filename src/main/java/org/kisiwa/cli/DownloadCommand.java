package org.kisiwa.cli;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kisiwa.download.DownloadFailure;
import org.kisiwa.download.Downloader;
import org.kisiwa.download.WeatherRequest;
import org.kisiwa.download.WeatherService;
import org.kisiwa.download.YearSpan;
import org.kisiwa.io.AtomicFile;
import org.kisiwa.io.FileProblems;
import org.kisiwa.io.UserFolder;
import org.kisiwa.site.Place;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "download",
        description = "Save a place's hourly weather from NASA POWER or PVGIS, as the service's own CSV file.",
        footer =
                "  kisiwa download --source nasa-power --latitude -3.39 --longitude 37.72 --years 2019:2023 --out weather.csv")
final class DownloadCommand implements Runnable {
    private static final int MAX_MEGABYTES = 64;

    @Mixin
    private Terminal terminal = new Terminal();

    @Option(
            names = "--source",
            required = true,
            paramLabel = "NAME",
            description = "nasa-power for real years, or pvgis for a typical year.")
    private String source = "";

    @Option(names = "--latitude", required = true, paramLabel = "DEGREES", description = "South is negative.")
    private String latitude = "";

    @Option(names = "--longitude", required = true, paramLabel = "DEGREES", description = "West is negative.")
    private String longitude = "";

    @Option(
            names = "--years",
            paramLabel = "FROM[:TO]",
            description =
                    "For nasa-power, the years to fetch; by default five recent ones. For pvgis, ten or more years to make the typical one from; by default all.")
    private @Nullable String years;

    @Option(names = "--server", paramLabel = "URL", description = "A server to ask in place of the service's own.")
    private String server = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The CSV file to write. It is replaced only by a download that can be read.")
    private Path out = Path.of("");

    @Override
    public void run() {
        WeatherService service = Choice.parse("--source", List.of(WeatherService.values()), source);
        WeatherRequest request = new WeatherRequest(
                service,
                degrees("--latitude", latitude),
                degrees("--longitude", longitude),
                Optional.ofNullable(years).map(YearSpan::parse));
        URI asked = service.server(server);
        Downloader.Download download = fetch(request, asked);
        byte[] content = FileProblems.readAtMost(download.file(), MAX_MEGABYTES);
        AtomicFile.write(out, file -> file.write(content));
        terminal.print(Message.of(
                "cli.download.saved", Place.describe(request.latitude(), request.longitude()), service, out));
        terminal.print(
                download.cached()
                        ? Message.of("cli.download.cached")
                        : Message.of("cli.download.sent", request.address(asked)));
    }

    private static double degrees(String option, String text) {
        try {
            return Numbers.parse(text);
        } catch (InputException e) {
            throw e.in(option);
        }
    }

    private Downloader.Download fetch(WeatherRequest request, URI asked) {
        try {
            return new Downloader(UserFolder.path()).fetch(request, asked, terminal.watcher());
        } catch (DownloadFailure e) {
            if (!e.mayWorkElsewhere()) {
                throw e;
            }
            throw new InputException(
                    e.problem().followedBy(Message.of("cli.download.elsewhere", request.address(asked))), e);
        } finally {
            terminal.endProgress();
        }
    }
}
