package org.kisiwa.download;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.kisiwa.io.UserFolder;

/**
 * Runs before every test class. The usual server becomes a loopback port that the tests hold and do not listen on, and the
 * user's folder a temporary one, so that no test reaches a real service or the user's cache.
 */
public final class NoRealServices implements BeforeAllCallback {
    private static final Socket HELD = new Socket();

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        synchronized (HELD) {
            if (!HELD.isBound()) {
                HELD.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0));
                System.setProperty(WeatherService.SERVER_PROPERTY, "http://127.0.0.1:" + HELD.getLocalPort());
                Path target =
                        Files.createDirectories(Path.of("target", "test-homes")).toAbsolutePath();
                System.setProperty(
                        UserFolder.PROPERTY,
                        Files.createTempDirectory(target, "home").toString());
            }
        }
    }
}
