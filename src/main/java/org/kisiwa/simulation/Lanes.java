package org.kisiwa.simulation;

import java.util.List;

/** Steps many rigs through a year together, under plain load following. */
interface Lanes {
    /** The most rigs that one call takes. */
    int MOST = 64;

    List<Totals> run(SimulationConstants course, List<SizedPlant> rigs);
}
