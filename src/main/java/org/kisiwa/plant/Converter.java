package org.kisiwa.plant;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.kisiwa.input.Conventions;

/**
 * The converter between the buses.
 *
 * @param givenKw its rating, unless a design holds another; empty while it is searched
 * @param standbyFraction what it draws from the DC bus in every step, as a share of its rating
 * @param onlyIfUsed whether a design with nothing on the DC bus goes without it
 * @param coversInverters whether it is rated at least as high as the PV inverters on the AC bus
 */
public record Converter(
        Component component,
        OptionalDouble givenKw,
        double efficiency,
        double standbyFraction,
        boolean onlyIfUsed,
        boolean coversInverters,
        SoldSizes sold,
        List<Renewable> sources,
        Conventions conventions,
        double lifeYears,
        Price price)
        implements Part {

    public double ratedKw(Design design) {
        double kw = design.first(component) > 0 ? design.first(component) : givenKw.orElse(0);
        return coversInverters ? Math.max(kw, sold.roundUp(invertersKw(design))) : kw;
    }

    /** The power that it passes: its rating, or infinite under the published conventions. */
    public double limitKw(Design design) {
        return conventions.converterLimitKw(ratedKw(design));
    }

    public double standbyKw(Design design) {
        return standbyFraction * firstUnits(design);
    }

    /** The rating of all PV inverters on the AC bus. */
    public double invertersKw(Design design) {
        return sources.stream().mapToDouble(source -> source.inverterKw(design)).sum();
    }

    /** Whether anything that is built at the start stands on the DC bus. */
    public boolean isUsedBy(Design design) {
        return hasDcParts(design::first);
    }

    /** The same for what a second stage adds. */
    public boolean isUsedLaterBy(Design design) {
        return hasDcParts(design::later);
    }

    private boolean hasDcParts(ToDoubleFunction<Component> size) {
        for (Renewable source : sources) {
            if (source.feeds().dcShare() > 0 && size.applyAsDouble(source.component()) > 0) {
                return true;
            }
        }
        return size.applyAsDouble(Components.STORAGE) > 0;
    }

    @Override
    public double firstUnits(Design design) {
        return onlyIfUsed && !isUsedBy(design) ? 0 : ratedKw(design);
    }

    @Override
    public double laterUnits(Design design) {
        return isUsedLaterBy(design) ? ratedKw(design) - firstUnits(design) : 0;
    }

    /** With sources on the AC bus it may have to take more than the load ever does. */
    @Override
    public double largestUsefulSize(SiteYear year) {
        return (sources.stream().anyMatch(source -> source.feeds().acShare() > 0 && source.largestUsefulSize(year) > 0)
                        ? OVERSIZE
                        : 1.5)
                * year.loadKw().max();
    }
}
