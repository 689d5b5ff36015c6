package org.kisiwa.solver;

import org.kisiwa.model.Choice;

/** The solvers on offer. */
public enum Method implements Choice {
    PSO("Particle swarm");

    private final String label;

    Method(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    public Solver solver() {
        return new ParticleSwarm();
    }
}
