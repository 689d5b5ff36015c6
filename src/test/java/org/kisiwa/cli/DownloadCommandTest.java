package org.kisiwa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kisiwa.download.WeatherServer;
import org.kisiwa.download.WeatherServer.Mode;

class DownloadCommandTest {
    private static final String NASA = "--source nasa-power --latitude -3.39 --longitude 37.72 --years 2022:2023";
    private static final String PVGIS = "--source pvgis --latitude 5.2 --longitude -0.0001";

    @TempDir
    Path folder;

    private WeatherServer server;
    private Path out;

    @BeforeEach
    void start() throws IOException {
        server = new WeatherServer();
        out = Files.writeString(folder.resolve("weather.csv"), "old");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private Run download(String request) {
        return Run.of("download", request, "--server", server.address() + "/", "--out", out);
    }

    @Test
    void nasaPowersOwnFileIsSavedAndCanBeRead() {
        assertThat(download(NASA).out()).contains("3.39°S, 37.72°E", "Only this request was sent");
        assertThat(server.requests())
                .containsExactly("/api/temporal/hourly/point?parameters=ALLSKY_SFC_SW_DWN,T2M,WS10M&community=RE"
                        + "&latitude=-3.39&longitude=37.72&start=20220101&end=20231231&format=CSV&time-standard=UTC");
        assertThat(out).hasBinaryContent(server.lastFile());
        assertThat(Run.of("inspect weather", out).out()).contains("ALLSKY_SFC_SW_DWN", "T2M", "WS10M");
    }

    @Test
    void pvgisIsAskedOnceForTheSameFile() {
        assertThat(download(PVGIS).code()).isZero();
        assertThat(download(PVGIS).out()).contains("nothing was sent");
        assertThat(download(PVGIS + " --years 2010:2020").code()).isZero();
        assertThat(server.requests())
                .containsExactly(
                        "/api/v5_3/tmy?lat=5.2&lon=-0.0001&outputformat=csv",
                        "/api/v5_3/tmy?lat=5.2&lon=-0.0001&outputformat=csv&startyear=2010&endyear=2020");
        assertThat(out).hasBinaryContent(server.lastFile());
    }

    @ParameterizedTest
    @CsvSource({
        "DOWN,could not reach",
        "CUT,was lost before",
        "RUBBISH,is not a weather file",
        "MISSING,too few readings of sunshine",
        "ENDLESS,larger than 32 MB",
        "BUSY,4 times in a row",
        "REFUSING,shorten your time extent",
        "BROKEN,HTTP 500"
    })
    void aFailureLeavesTheOldFileAndIsNotRemembered(Mode mode, String phrase) {
        server.mode(mode);
        download(NASA).assertRefused(phrase);
        assertThat(out).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
        server.mode(Mode.GOOD);
        assertThat(download(NASA).out()).contains("Only this request was sent");
    }

    @Test
    void withNoConnectionTheAddressIsGiven() {
        Run.of("download", PVGIS, "--out", out).assertRefused("could not reach 127.0.0.1", "/api/v5_3/tmy?lat=5.2");
    }

    @Test
    void onlyNasaPowerCoversTheSea() {
        server.mode(Mode.SEA);
        download(PVGIS).assertRefused("at sea", "use NASA POWER");
        assertThat(download(NASA).code()).isZero();
    }

    @Test
    void aShortWaitIsSatOutAndALongOneIsTold() {
        server.mode(Mode.BUSY_ONCE);
        assertThat(download(PVGIS).code()).isZero();
        server.mode(Mode.BUSY);
        server.retryAfter("600");
        download(NASA).assertRefused("10 minutes");
        assertThat(server.requests()).hasSize(3);
    }

    @Test
    void badInputSendsNothing() {
        download(NASA.replace("nasa-power", "era5")).assertRefused("nasa-power, pvgis");
        download(NASA.replace("-3.39", "91")).assertRefused("latitude", "90");
        download(NASA.replace("37.72", "NaN")).assertRefused("--longitude");
        download(NASA.replace("2022:", "1999:")).assertRefused("before 2001");
        download(NASA.replace(":2023", ":2999")).assertRefused("or after");
        download(NASA.replace(":2023", ":2020")).assertRefused("2020:2022");
        download(PVGIS + " --years recent").assertRefused("is not a year");
        download(PVGIS + " --years 2020").assertRefused("at least 10 years");
        Run.of("download", PVGIS, "--server nonsense --out", out).assertRefused("not a server's address");
        assertThat(server.requests()).isEmpty();
    }
}
