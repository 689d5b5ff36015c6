package org.kisiwa.importing.meter;

/**
 * How a column moves from row to row, which tells a register from the use in each step.
 *
 * @param deepFalls the falls to less than half, as at a reset
 * @param records the rises above all that came before
 */
record Movement(long rises, long falls, long deepFalls, long levels, long records) {
    static final Movement NONE = new Movement(0, 0, 0, 0, 0);

    /** What the readings are. */
    enum Verdict {
        REGISTER,
        STEPS,
        IN_DOUBT
    }

    static Movement of(int[] orderedRows, double[] column) {
        long rises = 0;
        long falls = 0;
        long deepFalls = 0;
        long levels = 0;
        long records = 0;
        double before = Double.NaN;
        double highest = 0;
        for (int row : orderedRows) {
            double value = column[row];
            rises += value > before ? 1 : 0;
            falls += value < before ? 1 : 0;
            deepFalls += value < before / 2 ? 1 : 0;
            levels += value == before ? 1 : 0;
            records += value > highest ? 1 : 0;
            highest = value > highest ? value : highest;
            before = Double.isNaN(value) ? before : value;
        }
        return new Movement(rises, falls, deepFalls, levels, records);
    }

    Movement plus(Movement other) {
        return new Movement(
                rises + other.rises,
                falls + other.falls,
                deepFalls + other.deepFalls,
                levels + other.levels,
                records + other.records);
    }

    /**
     * Demand falls about as often as it rises. A day of hours that only rise could still be either, so a register that is reset
     * so often is taken for one only if its name says so.
     */
    Verdict verdict(boolean isEnergy, boolean namedRegister, boolean coarse) {
        boolean resets = 2 * deepFalls >= falls;
        if (!isEnergy) {
            return rises >= 12 && rises >= (resets ? 8 : 25) * falls ? Verdict.IN_DOUBT : Verdict.STEPS;
        }
        boolean plain = rises >= 20 && rises >= 25 * falls;
        boolean named = namedRegister && resets && rises >= 4 * falls && rises >= (falls == 0 && coarse ? 2 : 8);
        if (plain || named) {
            return Verdict.REGISTER;
        }
        boolean sawTooth = rises >= (coarse ? 2 : 8) && rises >= (namedRegister && resets && !coarse ? 2 : 4) * falls;
        // A register with many faulty readings, or one that also runs backwards, still passes its own record again and
        // again.
        boolean climbs = rises + falls >= 200 && 8 * records >= rises + falls;
        return sawTooth || climbs ? Verdict.IN_DOUBT : Verdict.STEPS;
    }

    /** As prepaid credit does, or a register whose rows have no dates and run backwards. */
    boolean onlyFalls() {
        return falls > 48 && rises <= falls / 200;
    }
}
