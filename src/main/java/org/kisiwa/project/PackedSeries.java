package org.kisiwa.project;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.kisiwa.time.ModelYear;
import org.kisiwa.time.Series;

/**
 * A year of hours in a fifth of the room that a list of numbers takes. Each value is a whole number of its last decimal. The
 * differences between them are written as zigzag varints, compressed by zlib, and put in Base64.
 */
record PackedSeries(int decimals, String text) {
    private static final int MAX_DECIMALS = 6;
    private static final int BITS_PER_BYTE = 7;
    private static final int MORE_FOLLOWS = 0x80;
    private static final int LONGEST_VARINT = 10;

    /** Empty for a series that would lose digits. */
    static Optional<PackedSeries> of(Series values) {
        return IntStream.rangeClosed(0, MAX_DECIMALS)
                .filter(decimals -> fits(values, Math.pow(10, decimals)))
                .mapToObj(decimals -> new PackedSeries(decimals, pack(values, Math.pow(10, decimals))))
                .findFirst();
    }

    private static boolean fits(Series values, double scale) {
        return values.stream().allMatch(value -> Math.round(value * scale) / scale == value);
    }

    private static String pack(Series values, double scale) {
        ByteArrayOutputStream varints = new ByteArrayOutputStream();
        long before = 0;
        for (int hour = 0; hour < values.size(); hour++) {
            long change = Math.round(values.get(hour) * scale) - before;
            before += change;
            long rest = (change << 1) ^ (change >> (Long.SIZE - 1));
            while (rest >>> BITS_PER_BYTE != 0) {
                varints.write((int) rest | MORE_FOLLOWS);
                rest >>>= BITS_PER_BYTE;
            }
            varints.write((int) rest);
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            varints.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }

    /** Empty if the text is damaged, which zlib's checksum tells, or does not hold a year of hours. */
    Optional<Series> unpack() {
        if (decimals < 0 || decimals > MAX_DECIMALS) {
            return Optional.empty();
        }
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
            ByteBuffer varints = ByteBuffer.wrap(in.readNBytes(LONGEST_VARINT * ModelYear.HOURS + 1));
            double[] values = new double[ModelYear.HOURS];
            double scale = Math.pow(10, decimals);
            long whole = 0;
            for (int hour = 0; hour < values.length; hour++) {
                whole += nextChange(varints);
                values[hour] = whole / scale;
            }
            return varints.hasRemaining() ? Optional.empty() : Optional.of(Series.of(values));
        } catch (IOException | IllegalArgumentException | BufferUnderflowException damaged) {
            return Optional.empty();
        }
    }

    private static long nextChange(ByteBuffer varints) {
        long zigzag = 0;
        int next = MORE_FOLLOWS;
        for (int shift = 0; (next & MORE_FOLLOWS) != 0 && shift < Long.SIZE; shift += BITS_PER_BYTE) {
            next = varints.get();
            zigzag |= (long) (next & (MORE_FOLLOWS - 1)) << shift;
        }
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }
}
