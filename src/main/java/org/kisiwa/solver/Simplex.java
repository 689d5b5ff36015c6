package org.kisiwa.solver;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.util.MathArrays;

/** Nelder and Mead's local search. The objective is a staircase, so a method that needs gradients would not move. */
final class Simplex {
    private static final int ITERATIONS_PER_AXIS = 40;
    private static final double SETTLED = 1e-6;

    private Simplex() {}

    /** Descends from a position in the unit cube, with a first simplex of the given size, and returns where it ends. */
    static double[] descend(Search search, double[] start, double size) {
        MultivariateFunction value = unit -> {
            // Outside the cube the wall's value holds, with a slope that leads back in.
            double outside = Arrays.stream(unit)
                    .map(x -> Math.max(0, Math.abs(x - 0.5) - 0.5))
                    .sum();
            return search.scoreUnit(List.of(unit)).get(0).score().penalised() + 0.01 * outside;
        };
        SimplexOptimizer optimizer =
                new SimplexOptimizer((iteration, before, after) -> iteration > ITERATIONS_PER_AXIS * start.length
                        || MathArrays.distance(before.getPointRef(), after.getPointRef()) < SETTLED);
        return optimizer
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(value),
                        GoalType.MINIMIZE,
                        new InitialGuess(start),
                        new NelderMeadSimplex(Arrays.stream(start)
                                .map(x -> x > 0.5 ? -size : size)
                                .toArray()))
                .getPoint();
    }
}
