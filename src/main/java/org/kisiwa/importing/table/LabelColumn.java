package org.kisiwa.importing.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers a column of labels, such as meters' names, as a small code for each of millions of rows. */
public final class LabelColumn {
    private static final int BLOCK = 8192;

    /** A column with more labels than this numbers its rows, and names no meters. */
    private static final int MAX_LABELS = 50_000;

    private final Map<String, Integer> codes = new LinkedHashMap<>();

    /** A block that holds only the first label stays empty, so a constant column costs nothing. */
    private final List<char[]> blocks = new ArrayList<>();

    private int size;
    private boolean overflowed;

    public void add(String label) {
        if (overflowed) {
            return;
        }
        int code = codes.computeIfAbsent(label, any -> codes.size());
        if (size % BLOCK == 0) {
            blocks.add(new char[0]);
        }
        if (code > 0) {
            if (blocks.get(size / BLOCK).length == 0) {
                blocks.set(size / BLOCK, new char[BLOCK]);
            }
            blocks.get(size / BLOCK)[size % BLOCK] = (char) code;
        }
        size++;
        if (codes.size() > MAX_LABELS) {
            overflowed = true;
            codes.clear();
            blocks.clear();
        }
    }

    /** In the order of their codes. Empty if there were too many. */
    public List<String> labels() {
        return List.copyOf(codes.keySet());
    }

    public int code(int row) {
        char[] block = blocks.get(row / BLOCK);
        return block.length == 0 ? 0 : block[row % BLOCK];
    }
}
