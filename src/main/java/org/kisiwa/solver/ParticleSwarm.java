package org.kisiwa.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.kisiwa.time.Series;

/**
 * Particle swarm optimisation with Clerc and Kennedy's constriction. Particles first follow their neighbours in a
 * ring, which keeps several valleys in play, and later the best of all. Each is scored at the nearest allowed point,
 * so whole numbers are searched as such. A short local search finishes the job.
 */
final class ParticleSwarm implements Solver {
    private static final int PARTICLES = 40;
    private static final int ROUNDS_PER_AXIS = 30;
    private static final int ROUGH_ROUNDS_PER_AXIS = 7;
    private static final double RING_SHARE = 0.6;
    private static final double INERTIA = 0.7298;
    private static final double PULL = 1.49618;

    @Override
    public void minimize(Search search, long seed) {
        swarm(search, seed, ROUNDS_PER_AXIS);
        LocalSearch.finish(search, 0.01);
    }

    @Override
    public void explore(Search search, long seed) {
        swarm(search, seed, ROUGH_ROUNDS_PER_AXIS);
    }

    private static void swarm(Search search, long seed, int roundsPerAxis) {
        Random random = new Random(seed);
        List<Axis> axes = search.axes();
        List<double[]> positions = Sampling.spread(axes, PARTICLES, random);
        double[][] velocities = new double[PARTICLES][axes.size()];
        List<Candidate> memories = new ArrayList<>(search.score(positions));
        int rounds = roundsPerAxis * axes.size();
        for (int round = 1; round <= rounds; round++) {
            for (int p = 0; p < PARTICLES; p++) {
                Candidate leader = round <= RING_SHARE * rounds ? bestNeighbour(memories, p) : search.best();
                fly(axes, positions.get(p), velocities[p], memories.get(p).point(), leader.point(), random);
            }
            search.reached(0.95 * round / rounds);
            List<Candidate> found = search.score(positions);
            for (int p = 0; p < PARTICLES; p++) {
                if (found.get(p).beats(memories.get(p))) {
                    memories.set(p, found.get(p));
                }
            }
        }
    }

    private static Candidate bestNeighbour(List<Candidate> memories, int particle) {
        return IntStream.rangeClosed(-1, 1)
                .mapToObj(side -> memories.get(Math.floorMod(particle + side, PARTICLES)))
                .min(Candidate.BEST_FIRST)
                .orElseThrow();
    }

    private static void fly(
            List<Axis> axes, double[] position, double[] velocity, Series own, Series leader, Random random) {
        for (int i = 0; i < position.length; i++) {
            Axis axis = axes.get(i);
            velocity[i] = INERTIA * velocity[i]
                    + PULL * random.nextDouble() * (own.get(i) - position[i])
                    + PULL * random.nextDouble() * (leader.get(i) - position[i]);
            position[i] += velocity[i];
            if (position[i] < axis.min() || position[i] > axis.max()) {
                // Optima often lie on the wall, so it is tried. The rebound keeps the swarm from sticking there.
                position[i] = Math.max(axis.min(), Math.min(axis.max(), position[i]));
                velocity[i] *= -0.5;
            }
        }
    }
}
