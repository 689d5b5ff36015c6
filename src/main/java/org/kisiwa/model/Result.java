package org.kisiwa.model;

/**
 * What one design does and costs. A figure that is undefined is NaN.
 *
 * @param settings those of the scenario; the sizes in them need not be this design's
 */
public record Result(
        Settings settings, Plant plant, Design design, Operation operation, Costs costs, Baseline baseline) {
    /** Rounding leaves about this much of the demand unmet even where every hour is served. */
    private static final double DPSP_TOLERANCE = 1e-9;

    public double lcoe() {
        return costs.lcoe(operation.demandKwh(), operation.servedKwh());
    }

    /** The energy served in a year of the project, from 1. */
    public double servedKwhIn(int year) {
        return operation.servedKwh();
    }

    public double fuel() {
        return plant.generator().fuel(design.generatorKw(), operation.generator());
    }

    public double emissionsKg() {
        return plant.generator().emissionsKg(design.generatorKw(), operation.generator());
    }

    public double pollutantKg(Pollutant pollutant) {
        return plant.generator().pollutantKg(pollutant, design.generatorKw(), operation.generator());
    }

    /** The weighted sum of the five goals, which sizing minimises. */
    public double objective() {
        return objective(settings);
    }

    /** The same under the weights of other settings. */
    public double objective(Settings weights) {
        double total = 0;
        double sum = 0;
        for (Goal goal : Goal.values()) {
            double weight = weights.get(goal.weight());
            sum += weight > 0 ? weight * goal.of(this) : 0;
            total += weight;
        }
        return sum / total;
    }

    /** How far the unmet load lies above its limit, or zero. */
    public double excessDpsp() {
        double excess = operation.dpsp() - settings.get(SearchInputs.MAX_DPSP);
        return excess > DPSP_TOLERANCE ? excess : 0;
    }

    /** The same result measured against another baseline. */
    public Result against(Baseline other) {
        return new Result(settings, plant, design, operation, costs, other);
    }

    public boolean isFeasible() {
        return excessDpsp() == 0;
    }

    public double batteryLifeYears() {
        return design.batteryKwh() > 0 ? plant.battery().yearsOfService(operation.batteryCycles()) : Double.NaN;
    }
}
