package org.kisiwa.simulation;

import org.kisiwa.model.GeneratorUsage;
import org.kisiwa.model.Shortfalls;
import org.kisiwa.model.YearTotals;
import org.kisiwa.text.Numbers;

/** The sums of one run's steps. They are of power, and become energy at the end. */
final class Totals {
    double generated;
    double direct;
    /** The generator's output beyond the load, and the part of it that went to the DC bus. */
    double spare;

    double rectified;
    double surplus;
    double unmet;
    /** The capacity shortage beyond the unmet load. */
    double reserveShort;

    double drawn;

    /** In the battery after the last step. */
    double stored;

    int runningSteps;
    int starts;
    boolean running;

    /** The steps and days with unmet load, and the longest run of such steps. */
    int shortSteps;

    int shortDays;
    int longestShortSteps;
    private int lastShortStep = -1;
    private int lastShortDay = -1;
    private int shortStepsInARow;

    /** Counts a step with unmet load. Steps must come in order. */
    void fallShort(int step, int stepsPerDay) {
        shortSteps++;
        shortDays += step / stepsPerDay == lastShortDay ? 0 : 1;
        shortStepsInARow = step == lastShortStep + 1 ? shortStepsInARow + 1 : 1;
        longestShortSteps = Math.max(longestShortSteps, shortStepsInARow);
        lastShortStep = step;
        lastShortDay = step / stepsPerDay;
    }

    YearTotals toOperation(SimulationConstants course, SizedPlant rig) {
        double stepH = course.stepH;
        double demandKwh = rig.loadFactor() * course.demandKwh;
        double renewableKwh = rig.pvKw() * course.pvKwhPerKw + rig.windBusKw() * course.windKwhPerKw;
        // Rounding leaves traces in the sum of unmet load, which must not read as a blackout.
        double unmetKwh = unmet * stepH < 1e-12 * demandKwh ? 0 : Math.min(demandKwh, unmet * stepH);
        return new YearTotals(
                demandKwh,
                unmetKwh,
                renewableKwh,
                renewableKwh + course.etaC * generated * stepH,
                (surplus + course.etaC * (spare - rectified)) * stepH,
                generatorServedKwh(course, demandKwh - unmetKwh, renewableKwh),
                Numbers.share(drawn, rig.usable()),
                new GeneratorUsage(
                        generated * stepH,
                        runningSteps * stepH,
                        starts,
                        running ? starts - 1 : starts,
                        course.loadKw.length * stepH),
                unmetKwh + reserveShort * stepH,
                stored * stepH,
                new Shortfalls(shortSteps * stepH, shortDays, longestShortSteps * stepH));
    }

    /** Fuel also reaches the load through the battery. All surplus on the bus is charged to the renewables. */
    private double generatorServedKwh(SimulationConstants course, double servedKwh, double renewableKwh) {
        double stepH = course.stepH;
        double invertedKwh = Math.max(0, servedKwh - direct * stepH);
        double fuelOnBusKwh = course.etaC * rectified * stepH;
        double fuelShareOfBus = Math.min(1, Numbers.share(fuelOnBusKwh, renewableKwh + fuelOnBusKwh - surplus * stepH));
        double fromFuelKwh = direct * stepH + fuelShareOfBus * invertedKwh;
        double mostRenewableKwh = course.etaC * Math.max(0, renewableKwh - surplus * stepH);
        // What sun and wind cannot have given came from the starting charge. It is shared out like the rest of the
        // supply.
        return servedKwh - fromFuelKwh > mostRenewableKwh
                ? servedKwh * Numbers.share(fromFuelKwh, fromFuelKwh + mostRenewableKwh)
                : fromFuelKwh;
    }
}
