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
        private final boolean hasFloor;
        private final boolean hasLimit;
        final double[] scale;
        final double[] limitKw;
        final double[] floor;

        private Feed(int source, Renewable part, PowerFlow flow, List<YearCase> cases) {
            this.source = source;
            reserveShare = part.reserveShare();
            hasLimit = Double.isFinite(part.feeds().acLimitPerKw());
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

    private final double[] suppliedKw;

    /** What is left of A after the load, and later in the step after the converter too. */
    final double[] surplusKw;

    final double[] atRiskKw;
    final double[] toLoadKw;

    // Sums over the steps so far.
    final double[] toLoadKwSum;
    final double[] rectifiedKwSum;
    final double[] dumpedKwSum;

    /** Whether any design has a surplus in this step, or had one in the last. If not, the stages for a surplus would change nothing. */
    boolean surplusNowOrBefore;

    private boolean anySurplus;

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
        suppliedKw = flow.row();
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

    /** Each source adds its power to A. */
    void produce(int i, double kw) {
        suppliedKw[i] += kw;
    }

    void addRisk(int i, double kw) {
        atRiskKw[i] += kw;
    }

    /** The load takes {@code min(L, A)} first. */
    void serve(int i) {
        double servedKw = min(flow.unservedKw[i], suppliedKw[i]);
        flow.unservedKw[i] -= servedKw;
        surplusKw[i] = suppliedKw[i] - servedKw;
        suppliedKw[i] = 0;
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
        int n = yield > 0 ? flow.designs : 0;
        if (feed.hasFloor) {
            for (int i = 0; i < n; i++) {
                produce(i, feed.kw(i, yield));
            }
        } else if (feed.hasLimit) {
            for (int i = 0; i < n; i++) {
                produce(i, feed.clippedKw(i, yield));
            }
        } else {
            for (int i = 0; i < n; i++) {
                produce(i, feed.scale[i] * yield);
            }
        }
    }

    void addAllRisks(Feed feed, double yield) {
        int n = yield * feed.reserveShare > 0 ? flow.designs : 0;
        double share = feed.reserveShare;
        for (int i = 0; i < n; i++) {
            addRisk(i, feed.kw(i, yield) * share);
        }
    }

    void serveAll() {
        int n = flow.designs;
        for (int i = 0; i < n; i++) {
            serve(i);
        }
        boolean before = anySurplus;
        anySurplus = flow.firstNonZero(surplusKw) < n;
        surplusNowOrBefore = anySurplus || before;
    }

    void rectifyAll() {
        int n = surplusNowOrBefore ? flow.designs : 0;
        for (int i = 0; i < n; i++) {
            rectify(i);
        }
    }
}
