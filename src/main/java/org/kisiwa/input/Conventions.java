package org.kisiwa.input;

import java.util.List;
import org.kisiwa.text.Choice;
import org.kisiwa.text.Message;

/** Which forms of the equations a scenario uses. Each method gives a number in which the paper's forms differ from the standard ones. */
public enum Conventions implements Choice {
    STANDARD,
    PUBLISHED;

    /** Shown wherever a result under the published conventions is. */
    public static final Message PUBLISHED_NOTICE = Message.warning("advice.published");

    /** The notice, if these settings need it. */
    public static List<Message> notices(Settings settings) {
        return settings.isPublished() ? List.of(PUBLISHED_NOTICE) : List.of();
    }

    public double chargeEfficiency(double roundTrip) {
        return pick(Math.sqrt(roundTrip), roundTrip);
    }

    /** The paper's battery gives back all that went in. */
    public double dischargeEfficiency(double roundTrip) {
        return pick(Math.sqrt(roundTrip), 1 / roundTrip);
    }

    /** In the paper the generator's output passes the converter twice. */
    public double generatorToLoadEfficiency(double converterEfficiency) {
        return pick(1, converterEfficiency * converterEfficiency);
    }

    public double converterLimitKw(double ratedKw) {
        return pick(ratedKw, Double.POSITIVE_INFINITY);
    }

    public double arrayTiltDeg(double tiltDeg) {
        return pick(tiltDeg, 0);
    }

    public double airDensityRatio(double atSite) {
        return pick(atSite, 1);
    }

    /** The term d of the turbine's parabola, which the paper misprints. */
    public double parabolaD(double cutInMs, double ratedMs) {
        return (cutInMs - ratedMs) * pick(cutInMs - ratedMs, cutInMs + ratedMs);
    }

    /** The term m of the turbine's parabola, which the paper misprints. */
    public double parabolaM(double cutInMs, double ratedMs) {
        return pick(3 * cutInMs + ratedMs, 3 * (cutInMs + ratedMs));
    }

    /** The hours in which a generator burns its no-load fuel. */
    public double noLoadFuelHours(double runningHours, double allHours) {
        return pick(runningHours, allHours);
    }

    /** The energy by which the cost is divided. */
    public double costedKwh(double servedKwh, double demandKwh) {
        return pick(servedKwh, demandKwh);
    }

    /** The paper's Eq. 12 charges one replacement for each year of the project, and only for parts that wear. */
    public double replacements(double withinProject, boolean wears, int years) {
        return pick(withinProject, wears ? years : 0);
    }

    /** With a negative real rate Eq. 12 grows without limit, so replacements count for at most this many times their price. */
    public double mostReplacementWorth() {
        return pick(Double.POSITIVE_INFINITY, 1e9);
    }

    private double pick(double standard, double published) {
        return this == STANDARD ? standard : published;
    }
}
