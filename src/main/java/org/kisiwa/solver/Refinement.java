package org.kisiwa.solver;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.kisiwa.time.Series;

/**
 * Improves on the best points that a search already holds, a full batch at a time.
 *
 * <p>As in differential evolution, it steps by the differences between good points. These lie along the valley or the limit
 * on which the optimum is, where a mesh would stall.
 *
 * @param batch the new points of each round
 * @param patience it stops after so many rounds in a row without a gain
 * @param leastGain a smaller share than this counts as none
 */
public record Refinement(int batch, int patience, double leastGain) implements Solver {
    private static final int LEADERS_PER_AXIS = 5;
    private static final int MAX_ROUNDS = 60;

    /** Near the end most allowed points are known, so many draws are needed to find new ones. */
    private static final int DRAWS_PER_POINT = 8;

    /** Random steps, which open directions that the leaders lack, range from this share of an axis down to a hundredth of that. */
    private static final double LARGEST_JUMP = 0.03;

    @Override
    public void minimize(Search search, long seed) {
        Random random = new Random(seed);
        Score toBeat = search.best().score();
        int idleRounds = 0;
        for (int round = 0; round < MAX_ROUNDS && idleRounds < patience; round++) {
            search.score(newPoints(search, random));
            idleRounds++;
            if (search.best().score().beatsBy(leastGain, toBeat)) {
                toBeat = search.best().score();
                idleRounds = 0;
            }
        }
    }

    private List<double[]> newPoints(Search search, Random random) {
        List<Axis> axes = search.axes();
        List<Candidate> leaders = search.leaders(LEADERS_PER_AXIS * axes.size());
        return Stream.generate(() -> Search.snap(axes, step(axes, leaders, random)))
                .limit((long) DRAWS_PER_POINT * batch)
                .filter(point -> !search.knows(point))
                .distinct()
                .limit(batch)
                .map(Series::toArray)
                .toList();
    }

    private static double[] step(List<Axis> axes, List<Candidate> leaders, Random random) {
        // The cube favours the very best as a start.
        double[] position = leaders.get((int) (Math.pow(random.nextDouble(), 3) * leaders.size()))
                .point()
                .toArray();
        Series from = leaders.get(random.nextInt(leaders.size())).point();
        Series to = leaders.get(random.nextInt(leaders.size())).point();
        double stretch = 0.3 * Math.pow(8, random.nextDouble());
        double jump = LARGEST_JUMP * Math.pow(0.01, random.nextDouble());
        for (int i = 0; i < position.length; i++) {
            Axis axis = axes.get(i);
            position[i] += stretch * (to.get(i) - from.get(i));
            if (random.nextInt(axes.size()) == 0) {
                position[i] += random.nextGaussian() * Math.max(axis.step(), jump * axis.span());
            }
        }
        return position;
    }
}
