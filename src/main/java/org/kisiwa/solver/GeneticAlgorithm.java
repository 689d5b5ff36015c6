package org.kisiwa.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A real-coded genetic algorithm: tournaments, blend crossover, Gaussian mutation that narrows, and an elite. */
final class GeneticAlgorithm implements Solver {
    private static final int POPULATION = 60;
    private static final int ELITE = 3;
    private static final int GENERATIONS_PER_AXIS = 25;
    private static final double BLEND = 0.5;

    @Override
    public void minimize(Search search, long seed) {
        Random random = new Random(seed);
        List<Candidate> population = search.score(Sampling.spread(search.axes(), POPULATION, random));
        int generations = GENERATIONS_PER_AXIS * search.axes().size();
        for (int generation = 1; generation <= generations; generation++) {
            List<Candidate> ranked =
                    population.stream().sorted(Candidate.BEST_FIRST).toList();
            double spread = 0.2 * Math.pow(0.005, (double) generation / generations);
            List<double[]> next = new ArrayList<>(
                    ranked.stream().limit(ELITE).map(search::toUnit).toList());
            while (next.size() < POPULATION) {
                next.add(child(
                        search.toUnit(winner(ranked, random)), search.toUnit(winner(ranked, random)), spread, random));
            }
            search.reached((double) generation / generations);
            population = search.scoreUnit(next);
        }
    }

    private static Candidate winner(List<Candidate> ranked, Random random) {
        return ranked.get(Math.min(random.nextInt(ranked.size()), random.nextInt(ranked.size())));
    }

    private static double[] child(double[] mother, double[] father, double spread, Random random) {
        // Half the children lie on the line through their parents, which follows a slanting valley.
        boolean onLine = random.nextBoolean();
        double shared = random.nextDouble();
        double[] child = new double[mother.length];
        for (int i = 0; i < child.length; i++) {
            child[i] = mother[i]
                    + ((1 + 2 * BLEND) * (onLine ? shared : random.nextDouble()) - BLEND) * (father[i] - mother[i]);
            child[i] += random.nextInt(child.length + 1) == 0 ? spread * random.nextGaussian() : 0;
        }
        return child;
    }
}
