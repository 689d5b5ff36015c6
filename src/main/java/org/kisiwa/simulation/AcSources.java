package org.kisiwa.simulation;

import static java.lang.Math.min;
import static org.kisiwa.simulation.Branchless.oneIfAny;
import static org.kisiwa.simulation.Branchless.positivePart;

import java.util.List;
import java.util.stream.IntStream;
import org.kisiwa.plant.Plant;
import org.kisiwa.plant.Renewable;

/**
 * The stages of {@link PowerFlow} for sources on the AC bus, whose power A reaches the load without the converter. A batch with no
 * such source skips them.
 */
final class AcSources {

    /** One source in each design. */
    static final class Feed {
        final int source;
        final double reserveShare;
        final boolean hasFloor;
        final double[] scale;
        final double[] limitKw;
        final double[] floor;

        private Feed(int source, Renewable part, PowerFlow flow, List<YearCase> cases) {
            this.source = source;
            reserveShare = part.reserveShare();
            hasFloor = part.feeds().acFloorPerKw() > 0;
            scale = flow.row(cases, each -> part.acScale(each.design()));
            limitKw = flow.row(cases, each -> part.acLimitKw(each.built()));
            floor = flow.row(cases, each -> part.acFloor(each.built()));
        }

        /** A PV inverter clips at its rating, and a water turbine at its largest flow. */
        double clippedKw(int i, double yield) {
            return min(scale[i] * yield, limitKw[i]);
        }

        /** A water turbine also stands still below its least flow. */
        double kw(int i, double yield) {
            return clippedKw(i, yield) * oneIfAny(positivePart(yield - floor[i]));
        }
    }

    /** Only those that some design has. */
    final Feed[] feeds;

    /** A, and later in the step what is left of it. */
    final double[] surplusKw;

    final double[] atRiskKw;
    final double[] toLoadKw;

    // Sums over the steps so far.
    final double[] toLoadKwSum;
    final double[] rectifiedKwSum;
    final double[] dumpedKwSum;

    private final PowerFlow flow;
    private final double generatorsCharge;

    AcSources(Plant plant, PowerFlow flow, List<YearCase> cases) {
        this.flow = flow;
        List<Renewable> sources = plant.sources();
        feeds = IntStream.range(0, sources.size())
                .filter(source -> sources.get(source).feeds().acShare() > 0
                        && cases.stream().anyMatch(each -> sources.get(source).acScale(each.design()) > 0))
                .mapToObj(source -> new Feed(source, sources.get(source), flow, cases))
                .toArray(Feed[]::new);
        generatorsCharge = plant.rules().generatorsCharge() ? 1 : 0;
        surplusKw = flow.row();
        atRiskKw = flow.row();
        toLoadKw = flow.row();
        toLoadKwSum = flow.row();
        rectifiedKwSum = flow.row();
        dumpedKwSum = flow.row();
    }

    boolean isUsed() {
        return feeds.length > 0;
    }

    void begin(int i) {
        surplusKw[i] = 0;
        atRiskKw[i] = 0;
    }

    void produce(int i, double kw, double reserveShare) {
        surplusKw[i] += kw;
        atRiskKw[i] += kw * reserveShare;
    }

    /** The load takes {@code min(L, A)} first. */
    void serve(int i) {
        double servedKw = min(flow.unservedKw[i], surplusKw[i]);
        flow.unservedKw[i] -= servedKw;
        surplusKw[i] -= servedKw;
        toLoadKw[i] = servedKw;
        toLoadKwSum[i] += servedKw;
    }

    /** What the converter and the battery can take of the surplus, after the power on the DC bus. */
    double rectifiableKw(int i) {
        return min(
                min(surplusKw[i], flow.converterLimitKw[i]),
                positivePart(flow.chargeLimitKw[i] - flow.dcSurplusKw[i]) * flow.dcPerAcKw);
    }

    /** That goes to the DC bus, and leaves the generators less of the converter. The rest is dumped. */
    void rectify(int i) {
        double rectifiedKw = rectifiableKw(i);
        double leftKw = surplusKw[i] - rectifiedKw;
        flow.dcSurplusKw[i] += flow.converterEfficiency * rectifiedKw;
        flow.rectifierLimitKw[i] = generatorsCharge * (flow.converterLimitKw[i] - rectifiedKw);
        surplusKw[i] = leftKw;
        rectifiedKwSum[i] += rectifiedKw;
        dumpedKwSum[i] += leftKw;
    }

    void produceAll(Feed feed, double yield) {
        int n = flow.designs;
        double share = feed.reserveShare;
        if (yield > 0 && feed.hasFloor) {
            for (int i = 0; i < n; i++) {
                produce(i, feed.kw(i, yield), share);
            }
        } else if (yield > 0) {
            for (int i = 0; i < n; i++) {
                produce(i, feed.clippedKw(i, yield), share);
            }
        }
    }

    void rectifyAll() {
        int n = flow.designs;
        for (int i = 0; i < n; i++) {
            rectify(i);
        }
    }
}
