package org.kisiwa.simulation;

import org.kisiwa.model.Duty;
import org.kisiwa.model.Numbers;
import org.kisiwa.model.Operation;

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
    int runningSteps;
    int starts;
    boolean running;

    Operation toOperation(Course course, Rig rig) {
        double stepH = course.stepH;
        double demandKwh = rig.loadFactor() * course.demandKwh;
        double renewableKwh = rig.pvKw() * course.pvKwhPerKw + rig.windBusKw() * course.windKwhPerKw;
        // Rounding leaves traces in the sum of unmet load, which must not read as a blackout.
        double unmetKwh = unmet * stepH < 1e-12 * demandKwh ? 0 : Math.min(demandKwh, unmet * stepH);
        double invertedKwh = Math.max(0, demandKwh - unmetKwh - direct * stepH);
        // Fuel also reaches the load through the battery. All surplus on the bus is charged to the renewables.
        double fuelOnBusKwh = course.etaC * rectified * stepH;
        double fuelShareOfBus = Math.min(1, Numbers.share(fuelOnBusKwh, renewableKwh + fuelOnBusKwh - surplus * stepH));
        return new Operation(
                demandKwh,
                unmetKwh,
                renewableKwh,
                renewableKwh + course.etaC * generated * stepH,
                (surplus + course.etaC * (spare - rectified)) * stepH,
                direct * stepH + fuelShareOfBus * invertedKwh,
                Numbers.share(drawn, rig.usable()),
                new Duty(
                        generated * stepH,
                        runningSteps * stepH,
                        starts,
                        running ? starts - 1 : starts,
                        course.loadKw.length * stepH),
                unmetKwh + reserveShort * stepH);
    }
}
