package org.kisiwa.download;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.kisiwa.ui.state.Prefs;

/** Stands in for NASA POWER and PVGIS on loopback, with invented weather for any coordinates. */
public final class WeatherServer implements AutoCloseable {
    /** How it answers. */
    public enum Mode {
        GOOD,
        /** Hangs up without a word. */
        DOWN,
        /** Takes the request, and never answers. */
        SILENT,
        /** Sends half of the file, and then a byte at a time, until the mode is changed. */
        SLOW,
        /** Sends half of the file, and then nothing, until the mode is changed. */
        STALLED,
        /** Sends half of the file, and hangs up. */
        CUT,
        /** A hotel's sign-in page, with status 200. */
        RUBBISH,
        /** The right format, with no sunshine readings in it. */
        MISSING,
        /** An answer that has no end. */
        ENDLESS,
        /** Status 429, with {@link #retryAfter}. */
        BUSY,
        /** As {@link #BUSY} for one request, and then good. */
        BUSY_ONCE,
        /** PVGIS refuses the point. NASA POWER covers the sea, and answers. */
        SEA,
        /** Status 422, with a reason as NASA POWER gives it. */
        REFUSING,
        /** Status 500, with a gateway's page. */
        BROKEN
    }

    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    /** Ports are used again, and a new server must not be answered for by the cache of an old one. */
    private final String root = "/" + UUID.randomUUID().toString().substring(0, 8);

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile Mode mode = Mode.GOOD;
    private volatile String retryAfter = "0";
    private volatile byte[] lastFile = {};

    public WeatherServer() throws IOException {
        server.setExecutor(threads);
        server.createContext(root + "/api/temporal/hourly/point", exchange -> serve(exchange, true));
        server.createContext(root + "/api/v5_3/tmy", exchange -> serve(exchange, false));
        server.start();
    }

    /** For {@code --server}, and for the dialog's field. */
    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + root);
    }

    /** Makes a window ask this server. */
    public void serve(Prefs prefs) {
        prefs.put("download.server", address());
    }

    public void mode(Mode next) {
        mode = next;
    }

    public void retryAfter(String header) {
        retryAfter = header;
    }

    /** The path and query of each request so far. */
    public List<String> requests() {
        return List.copyOf(requests);
    }

    public byte[] lastFile() {
        return lastFile.clone();
    }

    private void serve(HttpExchange exchange, boolean nasa) throws IOException {
        Mode now = mode;
        requests.add(exchange.getRequestURI().toString().substring(root.length()));
        try (exchange) {
            switch (now) {
                case DOWN -> {}
                case SILENT -> waitWhile(now);
                case SLOW, STALLED, CUT -> sendHalf(exchange, file(exchange, nasa), now);
                case RUBBISH -> send(exchange, 200, "<html><body>Welcome, guest. Sign in to go online.</body></html>");
                case MISSING ->
                    send(exchange, 200, file(exchange, nasa).replaceAll("(?m)^(\\d+,\\d+,\\d+,\\d+),[^,]+", "$1,-999"));
                case ENDLESS -> sendForEver(exchange);
                case BUSY, BUSY_ONCE -> {
                    mode = now == Mode.BUSY ? now : Mode.GOOD;
                    exchange.getResponseHeaders().add("Retry-After", retryAfter);
                    send(exchange, 429, "Too Many Requests");
                }
                case REFUSING ->
                    send(
                            exchange,
                            422,
                            "{\"header\":\"The POWER Hourly API failed\",\"messages\":[\"Please shorten your time extent.\"]}");
                case BROKEN -> send(exchange, 500, "<h1>Internal Server Error</h1>");
                case SEA, GOOD -> {
                    boolean refused = now == Mode.SEA && !nasa;
                    send(
                            exchange,
                            refused ? 400 : 200,
                            refused
                                    ? "{\"message\":\"Location over the sea. Please, select another location\",\"status\":400}"
                                    : file(exchange, nasa));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private String file(HttpExchange exchange, boolean nasa) {
        Map<String, String> query = Arrays.stream(
                        exchange.getRequestURI().getQuery().split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        ToDoubleFunction<String> number = name -> Double.parseDouble(query.get(name));
        String text = nasa
                ? InventedWeather.nasaPower(
                        number.applyAsDouble("latitude"),
                        number.applyAsDouble("longitude"),
                        (int) number.applyAsDouble("start") / 10_000,
                        (int) number.applyAsDouble("end") / 10_000)
                : InventedWeather.pvgis(number.applyAsDouble("lat"), number.applyAsDouble("lon"));
        lastFile = text.getBytes(StandardCharsets.UTF_8);
        return text;
    }

    private static void send(HttpExchange exchange, int status, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }

    private void sendHalf(HttpExchange exchange, String text, Mode now) throws IOException, InterruptedException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        exchange.sendResponseHeaders(200, bytes.length);
        OutputStream out = exchange.getResponseBody();
        int sent = bytes.length / 2;
        out.write(bytes, 0, sent);
        out.flush();
        if (now == Mode.CUT) {
            throw new IOException("The server hangs up");
        }
        while (mode == now && sent < bytes.length) {
            Thread.sleep(20);
            if (now == Mode.SLOW) {
                out.write(bytes[sent]);
                out.flush();
                sent++;
            }
        }
        out.write(bytes, sent, bytes.length - sent);
    }

    private void sendForEver(HttpExchange exchange) throws IOException {
        exchange.sendResponseHeaders(200, 0);
        while (mode == Mode.ENDLESS) {
            exchange.getResponseBody().write(new byte[1 << 16]);
        }
    }

    private void waitWhile(Mode now) throws InterruptedException {
        while (mode == now) {
            Thread.sleep(20);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
