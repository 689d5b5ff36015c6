package org.kisiwa.solver;

import java.util.EnumSet;
import java.util.List;
import org.kisiwa.text.Choice;

/** The solvers on offer: the seven of the paper's Table 3, and one that proves an optimum. */
public enum Method implements Choice {
    PSO,
    GA,
    MULTISTART,
    ANNEALING,
    GLOBAL,
    PATTERN,
    SURROGATE,
    EXHAUSTIVE;

    public static List<Method> heuristics() {
        return List.copyOf(EnumSet.complementOf(EnumSet.of(EXHAUSTIVE)));
    }

    public Solver solver() {
        return switch (this) {
            case PSO -> new ParticleSwarm();
            case GA -> new GeneticAlgorithm();
            case MULTISTART -> new MultiStart();
            case ANNEALING -> new Annealing();
            case GLOBAL -> new ScatterSearch();
            case PATTERN -> new PatternSearch();
            case SURROGATE -> new Surrogate();
            case EXHAUSTIVE -> new Exhaustive();
        };
    }
}
