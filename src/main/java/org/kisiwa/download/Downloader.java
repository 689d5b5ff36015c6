package org.kisiwa.download;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.kisiwa.data.Quantity;
import org.kisiwa.importing.Importer;
import org.kisiwa.importing.option.ImportOptions;
import org.kisiwa.io.AtomicFile;
import org.kisiwa.io.FileProblems;
import org.kisiwa.study.Watcher;
import org.kisiwa.text.Amount;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Text;

/** Fetches a service's CSV file, and hands over none that Kisiwa cannot read. */
public final class Downloader {
    private static final int ATTEMPTS = 4;

    /**
     * The service's own file, which the caller reads or copies and does not change.
     *
     * @param cached whether an earlier download served, so that nothing was sent
     */
    public record Download(Path file, boolean cached) {}

    private final WeatherCache cache;
    private final Patience patience;

    /** Keeps its cache in the user's folder {@code home}. */
    public Downloader(Path home) {
        this(home, Patience.USUAL);
    }

    Downloader(Path home, Patience patience) {
        this.cache = new WeatherCache(home.resolve("weather"));
        this.patience = patience;
    }

    /** Fails with a {@link DownloadFailure}. The watcher can cancel it, and so can an interrupt. */
    public Download fetch(WeatherRequest request, URI server, Watcher watcher) {
        URI address = request.address(server);
        Optional<Path> earlier = cache.find(address, request.fileName());
        if (earlier.isPresent()) {
            if (flaw(request, earlier.get(), address.getHost()).isEmpty()) {
                return new Download(earlier.get(), true);
            }
            cache.forget(address);
        }
        try {
            byte[] content = ask(address, watcher).content(request.service(), address.getHost());
            watcher.progress(1, () -> Message.of("download.progress.checking"));
            return new Download(checked(request, address, content), false);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Asks until the server is no longer busy. */
    private Answer ask(URI address, Watcher watcher) throws InterruptedException {
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(patience.connect())
                .followRedirects(HttpClient.Redirect.NORMAL)
                .proxy(Proxies.selector(address))
                .build();
        for (int attempt = 1; ; attempt++) {
            Answer answer = new Transfer(address, patience).run(client, watcher);
            if (!answer.isBusy()) {
                return answer;
            }
            Duration pause = answer.retryAfter(Instant.now()).orElse(Duration.ofSeconds(1L << attempt));
            if (pause.compareTo(patience.longestPause()) > 0) {
                throw DownloadFailure.undelivered(
                        Message.error(
                                "download.busy.until", address.getHost(), Amount.duration((double) pause.toSeconds())),
                        null);
            }
            if (attempt == ATTEMPTS) {
                throw DownloadFailure.undelivered(
                        Message.error("download.busy.still", address.getHost(), ATTEMPTS), null);
            }
            sitOut(pause, address.getHost(), watcher);
        }
    }

    private static void sitOut(Duration pause, String host, Watcher watcher) throws InterruptedException {
        for (long leftMs = pause.toMillis(); leftMs > 0; leftMs -= Transfer.TICK_MS) {
            Text left = Amount.duration(leftMs / 1e3);
            watcher.progress(0, () -> Message.of("download.progress.busy", host, left));
            Thread.sleep(Transfer.TICK_MS);
        }
    }

    /** Tries the content in a temporary file, which also serves if the cache cannot be written. */
    private Path checked(WeatherRequest request, URI address, byte[] content) {
        Path trial = temporary(request.fileName());
        Optional<Path> result = Optional.empty();
        try {
            AtomicFile.write(trial, out -> out.write(content));
            Optional<DownloadFailure> flaw = flaw(request, trial, address.getHost());
            if (flaw.isPresent()) {
                throw flaw.get();
            }
            result = cache.keep(address, request.fileName(), content).or(() -> Optional.of(trial));
            return result.orElseThrow();
        } finally {
            if (!result.equals(Optional.of(trial))) {
                WeatherCache.remove(Objects.requireNonNull(trial.getParent()));
            }
        }
    }

    private static Path temporary(String name) {
        try {
            Path folder = Files.createTempDirectory("kisiwa");
            folder.toFile().deleteOnExit();
            folder.resolve(name).toFile().deleteOnExit();
            return folder.resolve(name);
        } catch (IOException e) {
            throw FileProblems.writing(Path.of(System.getProperty("java.io.tmpdir"), name), e);
        }
    }

    /** Why the file is not the weather that was asked for. */
    private static Optional<DownloadFailure> flaw(WeatherRequest request, Path file, String host) {
        ImportOptions options = ImportOptions.of(ImportOptions.Kind.WEATHER);
        Message foreign = Message.error("download.notWeather", host, request.service());
        boolean recognised = false;
        try {
            recognised = Importer.preview(file, options).format()
                    == request.service().format();
            if (!recognised) {
                return Optional.of(DownloadFailure.undelivered(foreign, null));
            }
            return Importer.read(file, options).sources().containsKey(Quantity.GHI)
                    ? Optional.empty()
                    : Optional.of(DownloadFailure.refused(Message.error("download.noSun", host)));
        } catch (InputException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            Message reason = e.getCause() instanceof InputException inFile ? inFile.problem() : e.problem();
            return Optional.of(
                    recognised
                            ? DownloadFailure.refused(
                                    Message.error("download.unusable", host).followedBy(reason))
                            : DownloadFailure.undelivered(foreign, e));
        }
    }
}
