package org.kisiwa.simulation;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.kisiwa.time.Series;

/**
 * Supplies a batch whose designs meet different sites, as those of several futures or several years of weather do.
 *
 * <p>To read one step from each of a hundred long arrays misses the processor's caches, and took most of such a batch's time.
 * So a block of steps is copied at once into rows, one for each step, which the loops then read with vector instructions.
 */
final class MixedSites {
    private static final int BLOCK_STEPS = 120;

    /** One series of each design's site, by step. */
    private static final class Rows {
        private final Series[] ofDesigns;
        private final double[][] block = new double[BLOCK_STEPS][];

        Rows(PowerFlow flow, SiteArrays[] sites, Function<SiteArrays, Series> series) {
            ofDesigns = Arrays.stream(sites).map(series).toArray(Series[]::new);
            Arrays.setAll(block, step -> flow.row());
        }

        /** Steps must come in order. */
        double[] at(int step) {
            if (step % BLOCK_STEPS == 0) {
                copyFrom(step);
            }
            return block[step % BLOCK_STEPS];
        }

        private void copyFrom(int first) {
            int steps = Math.min(BLOCK_STEPS, ofDesigns[0].size() - first);
            for (int i = 0; i < ofDesigns.length; i++) {
                Series series = ofDesigns[i];
                for (int step = 0; step < steps; step++) {
                    block[step][i] = series.get(first + step);
                }
            }
        }
    }

    private final PowerFlow flow;
    private final GeneratorController generator;
    private final AcSources ac;
    private final int[] dcSources;
    private final double[] reserveShares;
    private final Rows loadKw;
    private final Rows[] dcYields;
    private final Rows[] acYields;

    MixedSites(BatchYear batch, SiteArrays[] sites, int[] dcSources, double[] reserveShares) {
        flow = batch.flow;
        generator = batch.generator;
        ac = batch.ac;
        this.dcSources = dcSources;
        this.reserveShares = reserveShares;
        IntFunction<Rows> yields = source -> new Rows(batch.flow, sites, site -> site.kwPerKw[source]);
        loadKw = new Rows(flow, sites, site -> site.loadKw);
        dcYields = Arrays.stream(dcSources).mapToObj(yields).toArray(Rows[]::new);
        acYields =
                Arrays.stream(ac.feeds).map(feed -> yields.apply(feed.source)).toArray(Rows[]::new);
    }

    void supplyAll(int step) {
        demandAll(loadKw.at(step));
        for (int place = 0; place < dcSources.length; place++) {
            int source = dcSources[place];
            double[] kwPerKw = dcYields[place].at(step);
            produceAll(flow.sourceKw[source], kwPerKw);
            if (reserveShares[source] > 0) {
                addAllRisks(flow.sourceKw[source], kwPerKw, reserveShares[source]);
            }
        }
    }

    private void demandAll(double[] kw) {
        for (int i = 0; i < flow.designs; i++) {
            flow.demand(i, kw[i]);
        }
    }

    private void produceAll(double[] ratedKw, double[] kwPerKw) {
        for (int i = 0; i < flow.designs; i++) {
            flow.produce(i, ratedKw, kwPerKw[i]);
        }
    }

    private void addAllRisks(double[] ratedKw, double[] kwPerKw, double reserveShare) {
        for (int i = 0; i < flow.designs; i++) {
            generator.addRisk(i, ratedKw, kwPerKw[i] * reserveShare);
        }
    }

    void supplyAllFromAc(int step) {
        for (int place = 0; place < acYields.length; place++) {
            produceAllOnAc(ac.feeds[place], acYields[place].at(step));
        }
        ac.serveAll();
    }

    private void produceAllOnAc(AcSources.Feed feed, double[] kwPerKw) {
        for (int i = 0; i < flow.designs; i++) {
            double kw = feed.kw(i, kwPerKw[i]);
            ac.produce(i, kw);
            ac.addRisk(i, kw * feed.reserveShare);
        }
    }
}
