package org.kisiwa.simulation;

import java.util.ArrayList;
import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
import org.kisiwa.model.Shortfalls;

/**
 * {@link Simulator#run(YearCase, java.util.function.Consumer)} for many rigs at once, a rig to a lane, with the same sums in the same order.
 *
 * <p>Each step waits for the one before, so one vector alone would leave the processor idle. All state therefore lives in one small array, a row
 * for each quantity, and the vectors of a step follow each other and overlap. Vectors are never passed to a method or kept in a field: where
 * the compiler does not inline the call they are boxed, which costs ten times the arithmetic. That is why the step is one long method.
 *
 * <p>Least and greatest are taken of the numbers' bits, which halves the time. Doubles order as their bits do unless both are negative, and
 * here one of each pair never is.
 */
final class VectorLanes implements Lanes {
    private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

    private static final int LOAD_FACTOR = 0;
    private static final int PV_KW = MOST;
    private static final int WIND_KW = 2 * MOST;
    private static final int BATTERY_KW = 3 * MOST;
    private static final int HEALTHY = 4 * MOST;
    private static final int RATED_KW = 5 * MOST;
    private static final int MIN_KW = 6 * MOST;
    private static final int THRESHOLD_KW = 7 * MOST;
    private static final int STORED = 8 * MOST;
    private static final int RUNNING = 9 * MOST;
    private static final int GENERATED = 10 * MOST;
    private static final int DIRECT = 11 * MOST;
    private static final int SPARE = 12 * MOST;
    private static final int RECTIFIED = 13 * MOST;
    private static final int SURPLUS = 14 * MOST;
    private static final int UNMET = 15 * MOST;
    private static final int DRAWN = 16 * MOST;
    private static final int RUNNING_STEPS = 17 * MOST;
    private static final int RAN_ON = 18 * MOST;
    private static final int STEP_UNMET = 19 * MOST;
    private static final int SHORT_STEPS = 20 * MOST;
    private static final int SHORT_IN_A_ROW = 21 * MOST;
    private static final int LONGEST_SHORT = 22 * MOST;
    private static final int SHORT_STEPS_BEFORE_TODAY = 23 * MOST;
    private static final int SHORT_DAYS = 24 * MOST;
    private static final int SIZE = 25 * MOST;

    @Override
    public List<Totals> run(SimulationConstants course, List<SizedPlant> rigs) {
        double[] rows = new double[SIZE];
        for (int i = 0; i < rigs.size(); i++) {
            SizedPlant rig = rigs.get(i);
            rows[LOAD_FACTOR + i] = rig.loadFactor();
            rows[PV_KW + i] = rig.pvKw();
            rows[WIND_KW + i] = rig.windBusKw();
            rows[BATTERY_KW + i] = rig.batteryKw();
            rows[HEALTHY + i] = rig.healthy();
            rows[RATED_KW + i] = rig.ratedKw();
            rows[MIN_KW + i] = rig.minKw();
            rows[THRESHOLD_KW + i] =
                    rig.ratedKw() > 0 ? SimulationConstants.START_THRESHOLD_KW : Double.POSITIVE_INFINITY;
            rows[STORED + i] = rig.stored();
        }
        double unshared = course.charges ? 0 : 1;
        for (int t = 0; t < course.loadKw.length; t++) {
            for (int i = 0; i < rigs.size(); i += S.length()) {
                step(course, t, unshared, rows, i);
                countShortStep(rows, i);
            }
            if ((t + 1) % course.stepsPerDay == 0 || t + 1 == course.loadKw.length) {
                countShortDay(rows, rigs.size());
            }
        }
        List<Totals> totals = new ArrayList<>();
        for (int i = 0; i < rigs.size(); i++) {
            totals.add(totals(rows, i));
        }
        return totals;
    }

    /** {@code unshared} is 1 if the generator may serve only the shortfall, else 0. */
    private static void step(SimulationConstants c, int t, double unshared, double[] rows, int i) {
        DoubleVector zero = DoubleVector.zero(S);
        LongVector zeroBits = zero.reinterpretAsLongs();
        DoubleVector load = DoubleVector.fromArray(S, rows, LOAD_FACTOR + i).mul(c.loadKw[t]);
        DoubleVector renewable = DoubleVector.fromArray(S, rows, PV_KW + i)
                .mul(c.pvKwPerKw[t])
                .add(DoubleVector.fromArray(S, rows, WIND_KW + i).mul(c.windKwPerKw[t]));
        DoubleVector batteryKw = DoubleVector.fromArray(S, rows, BATTERY_KW + i);
        DoubleVector drawnSoFar = DoubleVector.fromArray(S, rows, DRAWN + i);
        DoubleVector top = DoubleVector.fromArray(S, rows, HEALTHY + i).sub(drawnSoFar.mul(c.fade));
        top = top.reinterpretAsLongs().max(zeroBits).reinterpretAsDoubles();
        DoubleVector stored = DoubleVector.fromArray(S, rows, STORED + i).mul(c.kept);
        stored = stored.reinterpretAsLongs().min(top.reinterpretAsLongs()).reinterpretAsDoubles();
        DoubleVector room = top.sub(stored).mul(c.perEtaIn);
        room = room.reinterpretAsLongs().min(batteryKw.reinterpretAsLongs()).reinterpretAsDoubles();
        DoubleVector deliverable = stored.mul(c.etaOut);
        deliverable = deliverable
                .reinterpretAsLongs()
                .min(batteryKw.reinterpretAsLongs())
                .reinterpretAsDoubles();
        DoubleVector converterKw = DoubleVector.broadcast(S, c.converterKw);
        DoubleVector available = renewable.add(deliverable).mul(c.etaC);
        available = available
                .reinterpretAsLongs()
                .min(converterKw.reinterpretAsLongs())
                .reinterpretAsDoubles();
        DoubleVector shortfall = load.sub(available);

        VectorMask<Double> on =
                DoubleVector.fromArray(S, rows, THRESHOLD_KW + i).lt(shortfall);
        DoubleVector running = zero.blend(DoubleVector.broadcast(S, 1.0), on);
        DoubleVector minKw = DoubleVector.fromArray(S, rows, MIN_KW + i);
        DoubleVector ratedKw = DoubleVector.fromArray(S, rows, RATED_KW + i);
        DoubleVector generated = shortfall.mul(c.perKappa);
        generated =
                generated.reinterpretAsLongs().max(minKw.reinterpretAsLongs()).reinterpretAsDoubles();
        generated = generated
                .reinterpretAsLongs()
                .min(ratedKw.reinterpretAsLongs())
                .reinterpretAsDoubles()
                .mul(running);
        DoubleVector wanted = load.sub(available.mul(unshared));
        DoubleVector direct = generated.mul(c.kappa);
        direct = direct.reinterpretAsLongs()
                .min(wanted.reinterpretAsLongs())
                .reinterpretAsDoubles()
                .mul(running);
        DoubleVector spare = generated.sub(direct.mul(c.perKappa));
        spare = spare.reinterpretAsLongs().max(zeroBits).reinterpretAsDoubles();
        DoubleVector rectifierKw = DoubleVector.broadcast(S, c.rectifierKw);
        DoubleVector rectified =
                spare.reinterpretAsLongs().min(rectifierKw.reinterpretAsLongs()).reinterpretAsDoubles();

        DoubleVector rest = load.sub(direct);
        DoubleVector inverted =
                rest.reinterpretAsLongs().min(available.reinterpretAsLongs()).reinterpretAsDoubles();
        DoubleVector net = renewable.add(rectified.mul(c.etaC)).sub(inverted.mul(c.perEtaC));
        DoubleVector gain = net.reinterpretAsLongs().max(zeroBits).reinterpretAsDoubles();
        DoubleVector charge =
                gain.reinterpretAsLongs().min(room.reinterpretAsLongs()).reinterpretAsDoubles();
        DoubleVector drawn = gain.sub(net).mul(c.perEtaOut);
        drawn = drawn.reinterpretAsLongs().min(stored.reinterpretAsLongs()).reinterpretAsDoubles();

        stored.add(charge.mul(c.etaIn)).sub(drawn).intoArray(rows, STORED + i);
        drawnSoFar.add(drawn).intoArray(rows, DRAWN + i);
        DoubleVector.fromArray(S, rows, GENERATED + i).add(generated).intoArray(rows, GENERATED + i);
        DoubleVector.fromArray(S, rows, DIRECT + i).add(direct).intoArray(rows, DIRECT + i);
        DoubleVector.fromArray(S, rows, SPARE + i).add(spare).intoArray(rows, SPARE + i);
        DoubleVector.fromArray(S, rows, RECTIFIED + i).add(rectified).intoArray(rows, RECTIFIED + i);
        DoubleVector.fromArray(S, rows, SURPLUS + i).add(gain.sub(charge)).intoArray(rows, SURPLUS + i);
        rest.sub(inverted).intoArray(rows, STEP_UNMET + i);
        DoubleVector.fromArray(S, rows, RUNNING_STEPS + i).add(running).intoArray(rows, RUNNING_STEPS + i);
        DoubleVector.fromArray(S, rows, RUNNING + i)
                .mul(running)
                .add(DoubleVector.fromArray(S, rows, RAN_ON + i))
                .intoArray(rows, RAN_ON + i);
        running.intoArray(rows, RUNNING + i);
    }

    private static void countShortStep(double[] rows, int i) {
        DoubleVector unmet = DoubleVector.fromArray(S, rows, STEP_UNMET + i);
        DoubleVector.fromArray(S, rows, UNMET + i).add(unmet).intoArray(rows, UNMET + i);
        DoubleVector one = DoubleVector.broadcast(S, 1.0);
        DoubleVector isShort = DoubleVector.zero(S)
                .blend(one, DoubleVector.broadcast(S, Shortfalls.THRESHOLD_KW).lt(unmet));
        DoubleVector.fromArray(S, rows, SHORT_STEPS + i).add(isShort).intoArray(rows, SHORT_STEPS + i);
        DoubleVector inARow =
                DoubleVector.fromArray(S, rows, SHORT_IN_A_ROW + i).add(one).mul(isShort);
        inARow.intoArray(rows, SHORT_IN_A_ROW + i);
        DoubleVector.fromArray(S, rows, LONGEST_SHORT + i)
                .reinterpretAsLongs()
                .max(inARow.reinterpretAsLongs())
                .reinterpretAsDoubles()
                .intoArray(rows, LONGEST_SHORT + i);
    }

    private static void countShortDay(double[] rows, int count) {
        for (int i = 0; i < count; i++) {
            rows[SHORT_DAYS + i] += Math.min(1, rows[SHORT_STEPS + i] - rows[SHORT_STEPS_BEFORE_TODAY + i]);
            rows[SHORT_STEPS_BEFORE_TODAY + i] = rows[SHORT_STEPS + i];
        }
    }

    private static Totals totals(double[] rows, int i) {
        Totals sum = new Totals();
        sum.generated = rows[GENERATED + i];
        sum.direct = rows[DIRECT + i];
        sum.spare = rows[SPARE + i];
        sum.rectified = rows[RECTIFIED + i];
        sum.surplus = rows[SURPLUS + i];
        sum.unmet = rows[UNMET + i];
        sum.drawn = rows[DRAWN + i];
        sum.stored = rows[STORED + i];
        sum.runningSteps = (int) rows[RUNNING_STEPS + i];
        sum.starts = sum.runningSteps - (int) rows[RAN_ON + i];
        sum.running = rows[RUNNING + i] > 0;
        sum.shortSteps = (int) rows[SHORT_STEPS + i];
        sum.shortDays = (int) rows[SHORT_DAYS + i];
        sum.longestShortSteps = (int) rows[LONGEST_SHORT + i];
        return sum;
    }
}
