package org.kisiwa.download;

import java.net.URI;
import java.net.URISyntaxException;
import org.kisiwa.importing.table.FileFormat;
import org.kisiwa.text.Choice;
import org.kisiwa.text.InputException;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;

/** A public source of hourly weather for any coordinates. */
public enum WeatherService implements Choice {
    NASA_POWER("https://power.larc.nasa.gov", FileFormat.NASA_HOURLY, 2001),
    PVGIS("https://re.jrc.ec.europa.eu", FileFormat.PVGIS_TMY, 2005);

    /** A system property that names a server to ask in place of the services' own. */
    public static final String SERVER_PROPERTY = "kisiwa.weatherServer";

    private final String ownServer;
    private final FileFormat format;
    private final int firstYear;

    WeatherService(String ownServer, FileFormat format, int firstYear) {
        this.ownServer = ownServer;
        this.format = format;
        this.firstYear = firstYear;
    }

    FileFormat format() {
        return format;
    }

    int firstYear() {
        return firstYear;
    }

    /** The server that the user chose, or the usual one if {@code chosen} is blank. */
    public URI server(String chosen) {
        String text = (chosen.isBlank() ? System.getProperty(SERVER_PROPERTY, ownServer) : chosen).strip();
        Message problem =
                Message.error("download.badServer", Names.excerpt(text.replaceFirst("//.*@", "//"), 80), ownServer);
        try {
            URI server = new URI(text.replaceFirst("/+$", ""));
            boolean sound = String.valueOf(server.getScheme()).matches("(?i)https?")
                    && server.getHost() != null
                    && server.getPort() <= 0xFFFF;
            if (!sound
                    || server.getRawUserInfo() != null
                    || server.getRawQuery() != null
                    || server.getRawFragment() != null) {
                throw new InputException(problem);
            }
            return server;
        } catch (URISyntaxException e) {
            throw new InputException(problem, e);
        }
    }
}
