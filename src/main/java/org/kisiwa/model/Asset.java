package org.kisiwa.model;

/**
 * One part as an accountant sees it, in today's money.
 *
 * @param lifeYears endless for a part that does not wear
 * @param runningUpkeepPerYear servicing, starts and stops, which depend on use
 */
public record Asset(
        Part part,
        double capital,
        double replacementCost,
        double lifeYears,
        double fixedUpkeepPerYear,
        double runningUpkeepPerYear,
        double fuelPerYear) {
    /** A part that burns nothing and needs the same care however it is used. */
    public Asset(Part part, double capital, double replacementCost, double lifeYears, double upkeepPerYear) {
        this(part, capital, replacementCost, lifeYears, upkeepPerYear, 0, 0);
    }

    public double upkeepPerYear() {
        return fixedUpkeepPerYear + runningUpkeepPerYear;
    }
}
