package org.kisiwa.simulation;

import org.kisiwa.flow.Shortfalls;

/** Counts one design's steps and days with unmet load, and the longest run of such steps. */
final class ShortfallCounter {
    private final double stepH;
    private final int stepsPerDay;
    private int steps;
    private int days;
    private int stepsInARow;
    private int mostInARow;
    private int lastStep = -1;
    private int nextDayStart;

    ShortfallCounter(double stepH) {
        this.stepH = stepH;
        stepsPerDay = (int) Math.round(24 / stepH);
    }

    /** Steps must come in order. */
    void count(int step) {
        steps++;
        stepsInARow = step == lastStep + 1 ? stepsInARow + 1 : 1;
        mostInARow = Math.max(mostInARow, stepsInARow);
        lastStep = step;
        if (step >= nextDayStart) {
            days++;
            nextDayStart = (step / stepsPerDay + 1) * stepsPerDay;
        }
    }

    Shortfalls total() {
        return new Shortfalls(steps * stepH, days, mostInARow * stepH);
    }
}
