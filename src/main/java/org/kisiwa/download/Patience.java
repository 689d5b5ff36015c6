package org.kisiwa.download;

import java.time.Duration;

/**
 * How long a download may take, and how large it may be.
 *
 * @param answer the wait for an answer to begin, during which the service computes
 * @param silence the wait for more of an answer that has begun
 * @param whole the time for one whole answer, which ends one that trickles
 * @param longestPause the longest that a busy service is waited for before it is asked again
 */
record Patience(
        Duration connect, Duration answer, Duration silence, Duration whole, Duration longestPause, int megabytes) {
    static final Patience USUAL = new Patience(
            Duration.ofSeconds(15),
            Duration.ofMinutes(3),
            Duration.ofMinutes(1),
            Duration.ofMinutes(15),
            Duration.ofMinutes(1),
            32);
}
