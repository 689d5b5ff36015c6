package org.kisiwa.download;

import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kisiwa.text.Message;

/** Finds the way out of this computer: the proxy that the environment names, or else the system's. */
final class Proxies {
    private static final String USE_SYSTEM = "java.net.useSystemProxies";

    private Proxies() {}

    static ProxySelector selector(URI address) {
        // Java reads this once, when its own selector is first asked for.
        System.getProperties().putIfAbsent(USE_SYSTEM, "true");
        if (isExempt(address.getHost(), System.getenv())) {
            return HttpClient.Builder.NO_PROXY;
        }
        return named(address, System.getenv()).map(ProxySelector::of).orElseGet(ProxySelector::getDefault);
    }

    /** Whether the host is this computer, or is listed in {@code no_proxy}. */
    static boolean isExempt(String host, Map<String, String> environment) {
        String name = host.toLowerCase(Locale.ROOT);
        return name.matches("localhost|127(\\.\\d+){3}|\\[::1]")
                || variable("no_proxy", environment).stream()
                        .flatMap(list ->
                                Arrays.stream(list.toLowerCase(Locale.ROOT).split("[,\\s]+")))
                        .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
                        .anyMatch(entry -> entry.equals("*") || name.equals(entry) || name.endsWith("." + entry));
    }

    /** The proxy in {@code https_proxy} or {@code http_proxy}. */
    static Optional<InetSocketAddress> named(URI address, Map<String, String> environment) {
        String key = address.getScheme().toLowerCase(Locale.ROOT) + "_proxy";
        return variable(key, environment).map(text -> {
            try {
                URI proxy = new URI(text.contains("://") ? text : "http://" + text);
                return InetSocketAddress.createUnresolved(proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort());
            } catch (URISyntaxException | IllegalArgumentException e) {
                throw DownloadFailure.undelivered(Message.error("download.badProxy", key), null);
            }
        });
    }

    private static Optional<String> variable(String key, Map<String, String> environment) {
        return Stream.of(key, key.toUpperCase(Locale.ROOT))
                .map(name -> environment.getOrDefault(name, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }
}
