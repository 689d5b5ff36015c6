package org.kisiwa.plant;

import java.util.OptionalDouble;
import org.kisiwa.text.Numbers;
import org.kisiwa.time.Series;

/**
 * The sizes in which a part can be bought: any, whole numbers of one unit, or those of a list.
 *
 * @param unit zero where there is none
 * @param listed in rising order; empty where there is no list
 */
public record SoldSizes(double unit, Series listed) {
    public static final SoldSizes ANY = new SoldSizes(0, Series.of());

    private static final double ROUNDING = 1e-9;

    public static SoldSizes inUnits(OptionalDouble unit) {
        return new SoldSizes(unit.orElse(0), Series.of());
    }

    public static SoldSizes from(Series sizes) {
        return new SoldSizes(0, Series.of(sizes.stream().sorted().distinct().toArray()));
    }

    public boolean isAny() {
        return equals(ANY);
    }

    /** The sizes have numbers in rising order. Number 0 is nothing at all. */
    public double size(long number) {
        return unit > 0 ? Numbers.significant(unit * number, 12) : number == 0 ? 0 : listed.get((int) number - 1);
    }

    /** The number of the largest size that is not above this one. */
    public long numberUpTo(double size) {
        return unit > 0
                ? (long) Math.floor(size / unit + ROUNDING)
                : listed.stream().filter(each -> each <= size + ROUNDING).count();
    }

    /** The number of the smallest size that is not below this one. It lies beyond the list if none is so large. */
    public long numberFrom(double size) {
        long below = numberUpTo(size);
        return size(below) >= size - ROUNDING ? below : below + 1;
    }

    /** The smallest size that is large enough, or else the largest. */
    public double roundUp(double size) {
        return isAny() ? size : size(unit > 0 ? numberFrom(size) : Math.min(listed.size(), numberFrom(size)));
    }
}
