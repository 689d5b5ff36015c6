package org.kisiwa.model;

/** The equipment on offer, with every "auto" and both sets of conventions reduced to plain numbers. */
public record Plant(
        Renewable pv, Renewable wind, Battery battery, Generator generator, Converter converter, OperatingRules rules) {
    /** An automatic generator is this much larger than the peak load. */
    public static final double GENERATOR_MARGIN = 1.25;

    /** What a part costs per kW, or per kWh for a battery. The fractions are of that price. */
    public record Price(double capitalPerUnit, double omFraction, double replacementFraction) {}

    /** A PV module or a wind turbine. */
    public record Renewable(double unitKw, Price price, double lifeYears) {}

    /**
     * The converter.
     *
     * @param limitKw the power that it passes: its rating, or endless under the published conventions
     * @param onlyIfUsed whether a design with nothing to convert goes without it
     */
    public record Converter(
            double ratedKw, double limitKw, double efficiency, Price price, double lifeYears, boolean onlyIfUsed) {

        /** The rating that is bought at the start. */
        public double firstStageKw(Design design) {
            return onlyIfUsed && !design.hasDcParts() ? 0 : ratedKw;
        }

        /** The rating that the plant has once every stage is built. */
        public double installedKw(Design design) {
            return design.hasSecondStage() ? ratedKw : firstStageKw(design);
        }
    }

    public Plant with(Battery other) {
        return new Plant(pv, wind, other, generator, converter, rules);
    }

    public static Plant of(Settings s, double peakLoadKw) {
        double converterKw =
                s.get(ConverterInputs.RATED_KW).orElse(peakLoadKw * (1 + s.get(OperationInputs.RESERVE_LOAD)));
        return new Plant(
                new Renewable(
                        s.get(PvInputs.UNIT_KW),
                        new Price(
                                s.get(PvInputs.CAPITAL_PER_KW),
                                s.get(PvInputs.OM_FRACTION),
                                s.get(PvInputs.REPLACEMENT_FRACTION)),
                        s.get(PvInputs.LIFE_YEARS)),
                new Renewable(
                        s.get(WindInputs.UNIT_KW),
                        new Price(
                                s.get(WindInputs.CAPITAL_PER_KW),
                                s.get(WindInputs.OM_FRACTION),
                                s.get(WindInputs.REPLACEMENT_FRACTION)),
                        s.get(WindInputs.LIFE_YEARS)),
                Battery.of(s),
                Generator.of(s),
                new Converter(
                        converterKw,
                        s.isPublished() ? Double.POSITIVE_INFINITY : converterKw,
                        s.get(ConverterInputs.EFFICIENCY),
                        new Price(
                                s.get(ConverterInputs.CAPITAL_PER_KW), 0, s.get(ConverterInputs.REPLACEMENT_FRACTION)),
                        s.get(ConverterInputs.LIFE_YEARS),
                        // In the paper the generator's output passes the converter too.
                        s.isDefault(ConverterInputs.RATED_KW) && !s.isPublished()),
                OperatingRules.of(s));
    }
}
