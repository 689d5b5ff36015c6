package org.kisiwa.simulation;

import static java.lang.Math.min;
import static org.kisiwa.simulation.Branchless.positivePart;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kisiwa.plant.Battery;
import org.kisiwa.plant.Plant;

/**
 * The physics of one time step, for a batch of designs. This is the only place where power flows are worked out.
 *
 * <pre>
 *   sources ──▶ DC bus ◀──▶ converter ◀──▶ AC bus ◀── generators, sources
 *                 ▲▼                         ▼
 *               battery                     load
 * </pre>
 *
 * <p>The stages stand in the order in which they run, and each works on design {@code i}. Between {@link #offer} and
 * {@link #runGenerator}, a {@link GeneratorController} or a {@link ScheduleReplay} chooses the set-points. Their source is
 * Table 1 of Nair (2026, arXiv:2604.06371), with the corrections in docs/model.md. The stages of a plant with sources on the AC bus
 * are in {@link AcSources}, and those of a load that can wait in {@link WaitingLoad}.
 *
 * <pre>
 *   L, R, g     load, renewable power on the DC bus, and generator output (kW)
 *   E           energy in the battery above its lowest charge (kWh)
 *   Pb, Pc      power limits of the battery and the converter (kW)
 *   ηin, ηout   efficiencies of charging and discharging
 *   ηc, κ       efficiencies of the converter, and from the generator to the load
 *   σ, Δt       self-discharge (1/h), and the length of a step (h)
 * </pre>
 */
final class PowerFlow {
    final int designs;
    final double stepH;
    final double converterEfficiency;

    final double generatorToLoadEfficiency;

    /** Dividing takes several times as long as multiplying, so these are kept both ways. */
    final double dcPerAcKw;

    final double generatorPerLoadKw;
    private final double storedKwhPerChargeKw;
    private final double chargeKwPerStoredKwh;
    private final double dischargeKwPerStoredKwh;
    private final double storedKwhPerDischargeKw;

    private final double shareKeptPerStep;
    private final double fadePerCycle;

    // The sizes of each design.
    final double[] loadFactor;
    final double[][] sourceKw;
    final double[] batteryLimitKw;
    final double[] converterLimitKw;
    private final double[] standbyKw;
    private final double[] usableAtYearStartKwh;

    // The battery's state.
    final double[] storedKwh;
    final double[] usableCeilingKwh;

    // What the stages pass on to each other within a step.
    final double[] unservedKw;
    final double[] dcSurplusKw;
    final double[] chargeLimitKw;
    final double[] dcOfferKw;
    final double[] inverterLimitKw;
    final double[] rectifierLimitKw;
    final double[] generatorKw;
    final double[] directKw;

    /** Whether the generator serves only what the converter cannot. Otherwise it serves the load first. */
    private final boolean converterFirst;

    private final double[] zeros;

    // Sums over the steps so far.
    final double[] dumpedAcKwSum;
    final double[] directKwSum;
    final double[] rectifiedKwSum;
    final double[] unmetKwSum;
    final double[] dumpedDcKwSum;
    final double[] drawnKwh;

    PowerFlow(Plant plant, double stepH, List<YearCase> cases, boolean converterFirst) {
        Battery battery = plant.battery();
        this.stepH = stepH;
        this.converterFirst = converterFirst;
        designs = cases.size();
        converterEfficiency = plant.converter().efficiency();

        generatorToLoadEfficiency = plant.generator().toLoadEfficiency();
        dcPerAcKw = 1 / converterEfficiency;
        generatorPerLoadKw = 1 / generatorToLoadEfficiency;
        storedKwhPerChargeKw = battery.chargeEfficiency() * stepH;
        chargeKwPerStoredKwh = 1 / storedKwhPerChargeKw;
        dischargeKwPerStoredKwh = battery.dischargeEfficiency() / stepH;
        storedKwhPerDischargeKw = 1 / dischargeKwPerStoredKwh;
        shareKeptPerStep = 1 - battery.selfDischargePerHour() * stepH;
        fadePerCycle = battery.fadePerCycle();

        loadFactor = row(cases, YearCase::loadFactor);
        converterLimitKw = row(cases, each -> plant.converter().limitKw(each.built()));
        rectifierLimitKw = plant.rules().generatorsCharge() ? converterLimitKw.clone() : row();
        standbyKw = row(cases, each -> plant.converter().standbyKw(each.built()));
        sourceKw = plant.sources().stream()
                .map(source -> row(cases, each -> source.busKw(each.design())))
                .toArray(double[][]::new);
        batteryLimitKw = row(cases, each -> battery.powerKw(each.design().batteryKwh()));
        ToDoubleFunction<YearCase> usableKwh =
                each -> Math.max(0, battery.usableKwh(each.design().batteryKwh()) - each.fadedKwh());
        usableAtYearStartKwh = row(cases, usableKwh);
        storedKwh = row(cases, each -> min(each.storedKwh(), usableKwh.applyAsDouble(each) / shareKeptPerStep));
        usableCeilingKwh = row();
        dcOfferKw = row();
        unservedKw = row();
        dcSurplusKw = row();
        chargeLimitKw = row();
        inverterLimitKw = row();
        generatorKw = row();
        dumpedAcKwSum = row();
        directKwSum = row();
        directKw = row();
        rectifiedKwSum = row();
        unmetKwSum = row();
        dumpedDcKwSum = row();
        drawnKwh = row();
        zeros = row();
    }

    /** The step begins with all its load L unserved, and nothing on the DC bus. */
    void demand(int i, double loadKw) {
        unservedKw[i] = loadFactor[i] * loadKw;
        dcSurplusKw[i] = 0;
    }

    /** Each variable source adds its rating times its yield to the renewable power R on the DC bus. */
    void produce(int i, double[] ratedKw, double kwPerKw) {
        dcSurplusKw[i] += ratedKw[i] * kwPerKw;
    }

    /**
     * Fade lowers the ceiling to {@code usable − fade · drawn}, and self-discharge leaves {@code E · (1 − σ Δt)}. The battery can then take
     * {@code min(Pb, (ceiling − E) / (ηin Δt))}.
     */
    void ageBattery(int i) {
        double ceilingKwh = usableAtYearStartKwh[i] - fadePerCycle * drawnKwh[i];
        double keptKwh = storedKwh[i] * shareKeptPerStep;
        chargeLimitKw[i] = min(batteryLimitKw[i], (ceilingKwh - keptKwh) * chargeKwPerStoredKwh);
        usableCeilingKwh[i] = ceilingKwh;
        storedKwh[i] = keptKwh;
    }

    /** The battery can give {@code b = min(Pb, E · ηout / Δt)}. */
    double dischargeLimitKw(int i) {
        return min(batteryLimitKw[i], storedKwh[i] * dischargeKwPerStoredKwh);
    }

    /** The converter draws {@code min(standby, R + b)} for itself, which leaves less of R. With nothing to draw on, it sleeps. */
    void drawStandby(int i) {
        dcSurplusKw[i] -= min(standbyKw[i], dcSurplusKw[i] + dischargeLimitKw(i));
    }

    /** The converter can give the load {@code offer = min((R + b) · ηc, Pc)}. */
    void offer(int i) {
        double offerKw = (dcSurplusKw[i] + dischargeLimitKw(i)) * converterEfficiency;
        dcOfferKw[i] = offerKw;
        inverterLimitKw[i] = min(offerKw, converterLimitKw[i]);
    }

    /** Of the generator's output g, {@code direct = min(κ g, L)} reaches the load; or, with the converter first, {@code min(κ g, L − offer)}. */
    void runGenerator(int i) {
        double outputKw = generatorKw[i];
        double loadKw = unservedKw[i];
        double direct = min(
                converterFirst ? positivePart(loadKw - inverterLimitKw[i]) : loadKw,
                generatorToLoadEfficiency * outputKw);
        directKw[i] = direct;
        unservedKw[i] = loadKw - direct;
        directKwSum[i] += direct;
    }

    /** Its {@code spare = g − direct / κ} goes to the DC bus as far as it may, and the rest is dumped. */
    void rectify(int i) {
        double direct = directKw[i];
        double spareKw = generatorKw[i] - direct * generatorPerLoadKw;
        double rectifiedKw = min(spareKw, rectifierLimitKw[i]);
        dcSurplusKw[i] += converterEfficiency * rectifiedKw;
        dumpedAcKwSum[i] += spareKw - rectifiedKw;
        rectifiedKwSum[i] += rectifiedKw;
    }

    /** The converter gives {@code inverted = min(L − direct, offer)}, and takes {@code inverted / ηc} from the DC bus. The rest is unmet. */
    void invert(int i) {
        double invertedKw = min(unservedKw[i], inverterLimitKw[i]);
        double unmetKw = unservedKw[i] - invertedKw;
        unservedKw[i] = unmetKw;
        unmetKwSum[i] += unmetKw;
        dcSurplusKw[i] -= invertedKw * dcPerAcKw;
    }

    /** The battery takes the DC bus's surplus up to its limit, and covers a deficit. This is negative while it discharges. */
    double netChargeKw(int i) {
        return min(dcSurplusKw[i], chargeLimitKw[i]);
    }

    /** {@code E += charge · ηin · Δt − discharge · Δt / ηout}. What is still left on the DC bus is dumped. */
    void settleBattery(int i) {
        double netKw = netChargeKw(i);
        double chargeKw = positivePart(netKw);
        double takenKwh = min((chargeKw - netKw) * storedKwhPerDischargeKw, storedKwh[i]);
        dumpedDcKwSum[i] += dcSurplusKw[i] - netKw;
        storedKwh[i] += chargeKw * storedKwhPerChargeKw - takenKwh;
        drawnKwh[i] += takenKwh;
    }

    /** The first design for which a row is not zero, or the number of designs. */
    int firstNonZero(double[] row) {
        int first = Arrays.mismatch(row, zeros);
        return first < 0 ? designs : first;
    }

    /** A number for each design. With this length an array fills whole cache lines, so that all rows are aligned alike. */
    double[] row() {
        return new double[(designs + 1) / 8 * 8 + 6];
    }

    double[] row(List<YearCase> cases, ToDoubleFunction<YearCase> value) {
        double[] row = row();
        for (int i = 0; i < designs; i++) {
            row[i] = value.applyAsDouble(cases.get(i));
        }
        return row;
    }
}
