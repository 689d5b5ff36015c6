package org.kisiwa.importing.table;

import java.util.ArrayDeque;
import java.util.Deque;

/** A growing run of numbers in even blocks. A doubling array would hold millions of rows up to three times over. */
public final class Spool {
    private static final int BLOCK = 8192;
    private final Deque<long[]> blocks = new ArrayDeque<>();
    private int size;

    /** Takes the number at one place. */
    public interface Sink {
        void put(int index, long value);
    }

    public void add(long value) {
        if (size % BLOCK == 0) {
            blocks.add(new long[BLOCK]);
        }
        blocks.getLast()[size++ % BLOCK] = value;
    }

    public int size() {
        return size;
    }

    /** Hands over every number, letting go of each block as soon as it is read. */
    public void drain(Sink sink) {
        for (int first = 0; first < size; first += BLOCK) {
            long[] block = blocks.remove();
            for (int i = first; i < Math.min(size, first + BLOCK); i++) {
                sink.put(i, block[i - first]);
            }
        }
        size = 0;
    }
}
