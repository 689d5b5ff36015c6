package org.kisiwa.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kisiwa.download.WeatherServer.Mode;

class DownloaderTest {
    private static final WeatherRequest REQUEST =
            new WeatherRequest(WeatherService.NASA_POWER, 5.2, 6.5, Optional.of(new YearSpan(2023, 2023)));
    private static final Duration LONG = Duration.ofMinutes(2);
    private static final Duration SHORT = Duration.ofMillis(300);

    @TempDir
    Path home;

    private WeatherServer server;

    @BeforeEach
    void start() throws IOException {
        server = new WeatherServer();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private Downloader.Download fetch(Patience patience) {
        return new Downloader(home, patience).fetch(REQUEST, server.address(), (done, text) -> {});
    }

    private void assertFails(Mode mode, Patience patience, String phrase) {
        server.mode(mode);
        assertThatThrownBy(() -> fetch(patience))
                .isInstanceOf(DownloadFailure.class)
                .hasMessageContaining(phrase);
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void noTestCanReachARealService() {
        assertThat(WeatherService.values())
                .allSatisfy(service -> assertThat(service.server("")).hasHost("127.0.0.1"));
    }

    @Test
    void everyWaitHasAnEnd() {
        assertFails(Mode.SILENT, new Patience(LONG, SHORT, LONG, LONG, LONG, 32), "sent nothing");
        assertFails(Mode.STALLED, new Patience(LONG, LONG, SHORT, LONG, LONG, 32), "sent nothing");
        assertFails(Mode.SLOW, new Patience(LONG, LONG, LONG, SHORT, LONG, 32), "still not complete");
    }

    @Test
    void anAnswerIsLimitedWhetherOrNotItStatesItsSize() {
        assertFails(Mode.ENDLESS, new Patience(LONG, LONG, LONG, LONG, LONG, 1), "larger than 1 MB");
        assertFails(Mode.STALLED, new Patience(LONG, LONG, LONG, LONG, LONG, 0), "larger than 0 MB");
    }

    @Test
    void theWatcherCancelsInTheBodyAndInAPause() {
        server.retryAfter("50");
        Map.of(Mode.SLOW, "Received", Mode.BUSY, "Asking again in 50 s").forEach((mode, phrase) -> {
            server.mode(mode);
            assertThatThrownBy(() -> new Downloader(home).fetch(REQUEST, server.address(), (done, text) -> {
                        if (text.get().toString().contains(phrase)) {
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        });
        assertThat(home).isEmptyDirectory();
    }

    @Test
    void theCacheAnswersUntilItsFileIsDamagedOrOld() throws IOException {
        Path file = fetch(Patience.USUAL).file();
        assertThat(fetch(Patience.USUAL).cached()).isTrue();
        Files.writeString(file, "damaged");
        assertThat(fetch(Patience.USUAL).file()).hasBinaryContent(server.lastFile());
        assertThat(file.toFile().setLastModified(1_000_000)).isTrue();
        assertThat(fetch(Patience.USUAL).cached()).isFalse();
        assertThat(server.requests()).hasSize(3);
    }

    @Test
    void theCacheKeepsTwentyFiles() {
        WeatherCache cache = new WeatherCache(home);
        IntStream.range(0, 25)
                .forEach(index -> cache.keep(server.address().resolve("/" + index), "a.csv", new byte[1]));
        assertThat(home.toFile().list()).hasSize(20);
        assertThat(cache.find(server.address().resolve("/24"), "a.csv")).isPresent();
    }

    @Test
    void aCacheThatCannotBeWrittenCostsNoDownload() throws IOException {
        Files.writeString(home.resolve("weather"), "in the way");
        assertThat(fetch(Patience.USUAL).file()).hasBinaryContent(server.lastFile());
    }

    @Test
    void retryAfterIsSecondsOrADate() {
        Function<String, Optional<Duration>> wait = header -> new Answer(
                        429, HttpHeaders.of(Map.of("retry-after", List.of(header)), (name, value) -> true), new byte[0])
                .retryAfter(Instant.parse("2024-01-01T00:00:00Z"));
        assertThat(wait.apply("7")).contains(Duration.ofSeconds(7));
        assertThat(wait.apply("Mon, 01 Jan 2024 00:00:30 GMT")).contains(Duration.ofSeconds(30));
        assertThat(wait.apply("Sun, 31 Dec 2023 00:00:30 GMT")).contains(Duration.ZERO);
        assertThat(wait.apply("soon")).isEmpty();
    }

    @Test
    void theEnvironmentNamesAProxyAndItsExceptions() {
        Map<String, String> environment =
                Map.of("HTTPS_PROXY", "gate.example:3128", "no_proxy", "a.example, .office.example");
        assertThat(Proxies.named(URI.create("https://b.example"), environment))
                .contains(InetSocketAddress.createUnresolved("gate.example", 3128));
        assertThat(Proxies.named(URI.create("http://b.example"), environment)).isEmpty();
        assertThat(Stream.of("127.0.0.1", "a.example", "x.office.example", "ba.example")
                        .filter(host -> !Proxies.isExempt(host, environment)))
                .containsExactly("ba.example");
    }
}
