package org.kisiwa.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Simulated annealing with Metropolis acceptance and geometric cooling. Several chains run side by side to fill a batch. */
final class Annealing implements Solver {
    private static final int CHAINS = 16;
    private static final int STEPS_PER_AXIS = 100;
    private static final double FINAL_COOLING = 1e-6;
    private static final double FINAL_REACH = 0.003;

    @Override
    public void minimize(Search search, long seed) {
        Random random = new Random(seed);
        List<Candidate> chains = new ArrayList<>(search.score(Sampling.spread(search.axes(), CHAINS, random)));
        double[] values = chains.stream()
                .mapToDouble(chain -> chain.score().penalised())
                .sorted()
                .toArray();
        double hottest = Math.max(1e-9, values[CHAINS / 2] - values[0]);
        int steps = STEPS_PER_AXIS * search.axes().size();
        for (int step = 1; step <= steps; step++) {
            double done = (double) step / steps;
            double reach = 0.3 * Math.pow(FINAL_REACH, done);
            search.reached(done);
            List<Candidate> trials = search.scoreUnit(chains.stream()
                    .map(chain -> neighbour(search.toUnit(chain), reach, random))
                    .toList());
            for (int i = 0; i < CHAINS; i++) {
                double rise = trials.get(i).score().penalised()
                        - chains.get(i).score().penalised();
                if (random.nextDouble() < Math.exp(-rise / (hottest * Math.pow(FINAL_COOLING, done)))) {
                    chains.set(i, trials.get(i));
                }
            }
        }
    }

    /** Cauchy steps are mostly short, with the odd leap to another valley. */
    private static double[] neighbour(double[] unit, double reach, Random random) {
        return Arrays.stream(unit)
                .map(x -> x + reach * Math.tan(Math.PI * (random.nextDouble() - 0.5)))
                .toArray();
    }
}
