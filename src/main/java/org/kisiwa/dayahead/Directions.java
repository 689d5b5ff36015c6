package org.kisiwa.dayahead;

import org.kisiwa.flow.Step;
import org.kisiwa.simulation.Order;

/**
 * Which way the power goes in an hour. While these stay as they are, the hour's flows are linear in its powers.
 *
 * @param charging whether the battery charges, or stands idle beside power that it could take
 * @param fromGenerator whether the converter may take the generator's power to the DC bus
 * @param hasAcSurplus whether the AC sources give all the load that is served
 * @param fromAcSources whether the converter may take their surplus to the DC bus
 * @param shedsAc whether load is shed although they could serve it
 */
record Directions(
        boolean charging, boolean fromGenerator, boolean hasAcSurplus, boolean fromAcSources, boolean shedsAc) {
    static Directions of(Step step, boolean generatorCharges) {
        Hour hour = Hour.of(step);
        boolean mayCharge = generatorCharges && step.generatorKw() > 0;
        boolean charging = step.chargeKw() > Order.TRACE_KW
                || (step.dischargeKw() <= Order.TRACE_KW && (step.dumpedKw() > 0 || mayCharge));
        double dcLackKw = step.chargeKw() - step.dischargeKw() - hour.dcKw();
        boolean dcLacks = dcLackKw > Order.TRACE_KW;
        boolean shedsAc = hour.acKw() > 0 && step.unmetKw() > hour.netLoadKw() + Order.TRACE_KW;
        boolean hasAcSurplus = hour.acKw() > 0 && (hour.netLoadKw() == 0 || shedsAc);
        return new Directions(
                charging,
                mayCharge && step.invertedKw() <= Order.TRACE_KW && (charging || dcLacks),
                hasAcSurplus,
                hasAcSurplus && (dcLacks || (charging && dcLackKw > -Order.TRACE_KW)),
                shedsAc);
    }
}
