package org.kisiwa.model;

/**
 * One part as an accountant sees it, in today's money.
 *
 * @param lifeYears endless for a part that does not wear
 */
public record Asset(
        Part part,
        double capital,
        double replacementCost,
        double lifeYears,
        double upkeepPerYear,
        double fuelPerYear) {}
