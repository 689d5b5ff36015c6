package org.kisiwa.simulation;

import org.kisiwa.model.Plant;
import org.kisiwa.model.SiteYear;

/** The year and the constants of the plant, laid out for the stepping loops. Nothing changes it once it is made. */
final class SimulationConstants {
    /** A smaller shortfall is rounding, and does not start the generator. */
    static final double START_THRESHOLD_KW = 1e-6;

    final Plant plant;
    final double stepH;
    final int stepsPerDay;
    final double[] loadKw;
    final double[] pvKwPerKw;
    final double[] windKwPerKw;
    final double demandKwh;
    final double pvKwhPerKw;
    final double windKwhPerKw;
    final double etaC;
    final double etaIn;
    final double etaOut;
    final double kappa;
    // Dividing takes several times as long as multiplying by these.
    final double perEtaC;
    final double perEtaIn;
    final double perEtaOut;
    final double perKappa;
    final double converterKw;
    /** What the generator may send to the DC bus. */
    final double rectifierKw;
    /** The share of the stored energy that outlasts a step. */
    final double kept;

    final double fade;
    final boolean charges;

    SimulationConstants(SiteYear year, Plant plant) {
        this.plant = plant;
        stepH = year.stepH();
        stepsPerDay = (int) Math.round(24 / stepH);
        loadKw = year.loadKw().toArray();
        pvKwPerKw = year.pvKwPerKw().toArray();
        windKwPerKw = year.windKwPerKw().toArray();
        demandKwh = year.demandKwh();
        pvKwhPerKw = year.pvKwhPerKw();
        windKwhPerKw = year.windKwhPerKw();
        etaC = plant.converter().efficiency();
        etaIn = plant.battery().chargeEfficiency();
        etaOut = plant.battery().dischargeEfficiency();
        kappa = plant.generator().toLoadEfficiency();
        perEtaC = 1 / etaC;
        perEtaIn = 1 / etaIn;
        perEtaOut = 1 / etaOut;
        perKappa = 1 / kappa;
        charges = plant.generator().chargesBattery();
        converterKw = plant.converter().limitKw();
        rectifierKw = charges ? converterKw : 0;
        kept = 1 - plant.battery().selfDischargePerHour() * stepH;
        fade = plant.battery().fadePerCycle();
    }
}
