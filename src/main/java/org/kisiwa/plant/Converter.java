package org.kisiwa.plant;

/**
 * The converter between the buses.
 *
 * @param limitKw the power that it passes: its rating, or infinite under the published conventions
 * @param onlyIfUsed whether a design with nothing to convert goes without it
 */
public record Converter(
        Component component,
        double ratedKw,
        double limitKw,
        double efficiency,
        boolean onlyIfUsed,
        double lifeYears,
        Price price)
        implements Part {
    @Override
    public double firstUnits(Design design) {
        return onlyIfUsed && !design.hasDcParts() ? 0 : ratedKw;
    }

    @Override
    public double laterUnits(Design design) {
        return design.hasSecondStage() ? ratedKw - firstUnits(design) : 0;
    }
}
