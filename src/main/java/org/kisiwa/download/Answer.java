package org.kisiwa.download;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kisiwa.text.Message;
import org.kisiwa.text.Names;

/** What a server replied, and what that means. */
final class Answer {
    private static final int OK = 200;
    /** Too many requests, unavailable, and PVGIS's "overloaded". */
    private static final Set<Integer> BUSY = Set.of(429, 503, 529);
    /** PVGIS refuses a request with the first, and NASA POWER with the second. */
    private static final Set<Integer> REFUSED = Set.of(400, 422);
    /** Where the services' errors hold their reasons. */
    private static final Set<String> REASON_FIELDS = Set.of("message", "messages", "detail", "msg");

    private final int status;
    private final HttpHeaders headers;
    private final byte[] body;

    Answer(int status, HttpHeaders headers, byte[] body) {
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    boolean isBusy() {
        return BUSY.contains(status);
    }

    /** The wait that the server asks for, in seconds or as a date. */
    Optional<Duration> retryAfter(Instant now) {
        String text = headers.firstValue("Retry-After").orElse("").strip();
        if (text.matches("\\d{1,12}")) {
            return Optional.of(Duration.ofSeconds(Long.parseLong(text)));
        }
        try {
            Instant then = ZonedDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant();
            return Optional.of(then.isAfter(now) ? Duration.between(now, then) : Duration.ZERO);
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    /** The file, unless the answer is an error. */
    byte[] content(WeatherService service, String host) {
        if (status == OK) {
            return body;
        }
        String reason = reason();
        if (REFUSED.contains(status) && reason.matches("(?i).*\\bover\\Wthe\\Wsea\\b.*")) {
            throw DownloadFailure.refused(Message.error("download.atSea", service));
        }
        if (REFUSED.contains(status) && !reason.isEmpty()) {
            throw DownloadFailure.refused(Message.error("download.refused", service, reason));
        }
        Message problem = switch (status) {
            case 404 -> Message.error("download.notFound", host, service);
            case 407 -> Message.error("download.proxyPassword");
            default -> Message.error("download.failed", host, status);
        };
        throw DownloadFailure.undelivered(
                reason.isEmpty() ? problem : problem.followedBy(Message.of("download.reason", reason)), null);
    }

    /** Empty if the body is no JSON, as a gateway's error page is not. */
    private String reason() {
        List<String> reasons = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(body)) {
            String field = "";
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.FIELD_NAME) {
                    field = json.getText();
                } else if (token == JsonToken.VALUE_STRING && REASON_FIELDS.contains(field)) {
                    reasons.add(json.getText());
                }
            }
        } catch (IOException e) {
            return "";
        }
        return Names.excerpt(String.join(" ", reasons), 300);
    }
}
