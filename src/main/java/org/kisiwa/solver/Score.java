package org.kisiwa.solver;

/** How good a point is. Any point that keeps the limits beats any that does not (Deb's rule); less is better. */
public record Score(double violation, double value) implements Comparable<Score> {
    public boolean isFeasible() {
        return violation == 0;
    }

    /** One number for methods that need one: the value, with a steep price on any violation. */
    double penalised() {
        return (Double.isFinite(value) ? value : 1e6) + (isFeasible() ? 0 : 0.01 + 100 * violation);
    }

    public boolean beats(Score other) {
        return compareTo(other) < 0;
    }

    /** Whether it beats another by more than this share: of the value if both keep the limits, and otherwise of the violation. */
    public boolean beatsBy(double share, Score other) {
        return beats(other)
                && !(other.isFeasible()
                        ? other.value - value <= share * Math.abs(other.value)
                        : other.violation - violation <= share * other.violation);
    }

    /** An undefined value, NaN, sorts last. */
    @Override
    public int compareTo(Score other) {
        int order = Double.compare(violation, other.violation);
        return order != 0 ? order : Double.compare(value, other.value);
    }
}
