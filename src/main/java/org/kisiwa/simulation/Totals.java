package org.kisiwa.simulation;

import org.kisiwa.model.Duty;
import org.kisiwa.model.Numbers;
import org.kisiwa.model.Operation;

/** Adds up the steps of one run. Sums are of power, and become energy at the end. */
final class Totals {
    private double renewable;
    private double generated;
    private double direct;
    private double rectified;
    private double surplus;
    private double dumped;
    private double unmet;
    private int runningSteps;
    private int starts;
    private boolean running;

    void add(
            double renewableKw,
            double generatedKw,
            double directKw,
            double rectifiedKw,
            double surplusKw,
            double dumpedKw,
            double unmetKw) {
        renewable += renewableKw;
        surplus += surplusKw;
        dumped += dumpedKw;
        unmet += unmetKw;
        if (generatedKw > 0) {
            generated += generatedKw;
            direct += directKw;
            rectified += rectifiedKw;
            runningSteps++;
            starts += running ? 0 : 1;
        }
        running = generatedKw > 0;
    }

    Operation toOperation(double demandKwh, int steps, double stepH, double converterEfficiency, double cycles) {
        // Rounding leaves traces in the sum of unmet load, which must not read as a blackout.
        double unmetKwh = unmet * stepH < 1e-12 * demandKwh ? 0 : Math.min(demandKwh, unmet * stepH);
        double invertedKwh = Math.max(0, demandKwh - unmetKwh - direct * stepH);
        // Fuel also reaches the load through the battery. All surplus on the bus is charged to the renewables.
        double fuelShareOfBus = Math.min(1, Numbers.share(rectified, renewable + rectified - surplus));
        return new Operation(
                demandKwh,
                unmetKwh,
                renewable * stepH,
                (renewable + converterEfficiency * generated) * stepH,
                dumped * stepH,
                direct * stepH + fuelShareOfBus * invertedKwh,
                cycles,
                new Duty(
                        generated * stepH, runningSteps * stepH, starts, running ? starts - 1 : starts, steps * stepH));
    }
}
