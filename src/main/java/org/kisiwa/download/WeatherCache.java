package org.kisiwa.download;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.kisiwa.io.AtomicFile;
import org.kisiwa.text.InputException;

/** The latest downloads, each in a folder that is named after its address. It is a convenience, so its failures are only logged. */
final class WeatherCache {
    private static final Logger LOG = Logger.getLogger(WeatherCache.class.getName());
    private static final int MOST = 20;
    /** The services revise their latest years. */
    private static final Duration LIFE = Duration.ofDays(180);

    private final Path folder;

    WeatherCache(Path folder) {
        this.folder = folder;
    }

    Optional<Path> find(URI address, String name) {
        Path file = entry(address).resolve(name);
        boolean fresh = System.currentTimeMillis() - file.toFile().lastModified() < LIFE.toMillis();
        return Optional.of(file).filter(found -> fresh && Files.isRegularFile(found));
    }

    /** The file that now holds the content, unless it could not be kept. */
    Optional<Path> keep(URI address, String name, byte[] content) {
        try {
            Path file = Files.createDirectories(entry(address)).resolve(name);
            AtomicFile.write(file, out -> out.write(content));
            children(folder).stream()
                    .filter(other -> !other.equals(entry(address))
                            && String.valueOf(other.getFileName()).matches("[-\\p{XDigit}]{36}"))
                    .sorted(Comparator.comparingLong(other -> -other.toFile().lastModified()))
                    .skip(MOST - 1)
                    .forEach(WeatherCache::remove);
            return Optional.of(file);
        } catch (IOException | InputException e) {
            LOG.log(Level.FINE, "The download was not kept", e);
            return Optional.empty();
        }
    }

    void forget(URI address) {
        remove(entry(address));
    }

    /** Removes a folder with the files in it. */
    static void remove(Path entry) {
        try {
            for (Path file : children(entry)) {
                Files.deleteIfExists(file);
            }
            Files.deleteIfExists(entry);
        } catch (IOException e) {
            LOG.log(Level.FINE, "Could not remove " + entry, e);
        }
    }

    private static List<Path> children(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.toList();
        }
    }

    private Path entry(URI address) {
        return folder.resolve(UUID.nameUUIDFromBytes(address.toString().getBytes(StandardCharsets.UTF_8))
                .toString());
    }
}
