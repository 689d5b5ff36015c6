package org.kisiwa.download;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.kisiwa.project.Version;
import org.kisiwa.study.Watcher;
import org.kisiwa.text.Amount;
import org.kisiwa.text.Message;

/** One request and its answer. The client's own time-out ends with the headers, so the caller's thread watches the body. */
final class Transfer implements Flow.Subscriber<List<ByteBuffer>> {
    static final long TICK_MS = 100;

    private final URI address;
    private final Patience patience;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private final long startNs = System.nanoTime();
    private volatile long heardNs = startNs;
    private volatile boolean begun;
    private volatile long announcedBytes;

    Transfer(URI address, Patience patience) {
        this.address = address;
        this.patience = patience;
    }

    Answer run(HttpClient client, Watcher watcher) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(address)
                .header("User-Agent", "Kisiwa/" + Version.number())
                .build();
        CompletableFuture<HttpResponse<Void>> pending = client.sendAsync(request, head -> {
            announcedBytes = head.headers().firstValueAsLong("Content-Length").orElse(0);
            heardNs = System.nanoTime();
            begun = true;
            return HttpResponse.BodySubscribers.fromSubscriber(this);
        });
        try {
            while (true) {
                report(watcher);
                try {
                    HttpResponse<Void> response = pending.get(TICK_MS, TimeUnit.MILLISECONDS);
                    checkSize();
                    return new Answer(response.statusCode(), response.headers(), body.toByteArray());
                } catch (TimeoutException notYet) {
                    checkSize();
                    checkTime();
                }
            }
        } catch (ExecutionException e) {
            checkSize();
            throw DownloadFailure.undelivered(problem(e), e.getCause());
        } finally {
            pending.cancel(true);
            Optional.ofNullable(subscription.getNow(null)).ifPresent(Flow.Subscription::cancel);
        }
    }

    private void report(Watcher watcher) {
        int bytes = body.size();
        long all = announcedBytes;
        Amount received = Amount.fixed(bytes / 1e3, 0).with("kB");
        if (!begun) {
            watcher.progress(0, () -> Message.of("download.progress.waiting", address.getHost()));
        } else if (all > 0) {
            watcher.progress(
                    (double) bytes / all,
                    () -> Message.of(
                            "download.progress.share",
                            received,
                            Amount.fixed(all / 1e3, 0).with("kB")));
        } else {
            watcher.progress(0, () -> Message.of("download.progress.received", received));
        }
    }

    private boolean isTooLarge() {
        return Math.max(announcedBytes, body.size()) > (long) patience.megabytes() << 20;
    }

    private void checkSize() {
        if (isTooLarge()) {
            throw DownloadFailure.refused(Message.error("download.tooLarge", address.getHost(), patience.megabytes()));
        }
    }

    private void checkTime() {
        Duration quiet = begun ? patience.silence() : patience.answer();
        if (System.nanoTime() - heardNs > quiet.toNanos()) {
            throw DownloadFailure.undelivered(
                    Message.error("download.silent", address.getHost(), Amount.duration((double) quiet.toSeconds())),
                    null);
        }
        if (System.nanoTime() - startNs > patience.whole().toNanos()) {
            throw DownloadFailure.undelivered(
                    Message.error("download.tooSlow", address.getHost(), Amount.duration((double)
                            patience.whole().toSeconds())),
                    null);
        }
    }

    private Message problem(Throwable failure) {
        String host = address.getHost();
        if (begun) {
            return Message.error("download.broken", host);
        }
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).anyMatch(SSLException.class::isInstance)
                ? Message.error("download.insecure", host)
                : Message.error("download.unreachable", host);
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription.complete(given);
        given.request(1);
    }

    @Override
    public void onNext(List<ByteBuffer> pieces) {
        heardNs = System.nanoTime();
        for (ByteBuffer piece : pieces) {
            byte[] bytes = new byte[piece.remaining()];
            piece.get(bytes);
            body.writeBytes(bytes);
        }
        if (!isTooLarge()) {
            subscription.join().request(1);
        }
    }

    /** The response fails with it too. */
    @Override
    public void onError(Throwable failure) {}

    @Override
    public void onComplete() {}
}
