package org.kisiwa.sizing;

import java.util.List;
import org.kisiwa.plant.Design;
import org.kisiwa.solver.Score;

/** A further test of the designs that keep the limits in the plan. */
interface Guard {
    Guard NONE = (designs, inPlan) -> inPlan;

    /** The scores with the outcome of the test in them. */
    List<Score> check(List<Design> designs, List<Score> inPlan);
}
